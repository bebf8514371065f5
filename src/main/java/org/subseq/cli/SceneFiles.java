package org.subseq.cli;

import java.io.Serializable;
import org.subseq.operation.FileAccess;
import org.subseq.picture.Scene;

/** The files that a command writes from an output's scenes, wherever those are made. */
public interface SceneFiles extends Serializable {
  void write(Scene scene, FileAccess files);
}
