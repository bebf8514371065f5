package org.subseq.picture.view;

import java.util.List;
import org.subseq.picture.SceneKind;
import org.subseq.picture.alignment.AlignmentScene;
import org.subseq.picture.find.HitsScene;
import org.subseq.picture.geneorder.GeneOrderScene;
import org.subseq.picture.msa.FamilyAlignmentScene;
import org.subseq.picture.msa.LogoScene;
import org.subseq.picture.subsequence.SubsequenceScene;
import org.subseq.picture.tandem.LocusMapScene;
import org.subseq.picture.tandem.LocusScene;
import org.subseq.picture.tree.TreeScene;

/** The kinds of scene that a node's view reads from its store. */
public final class SceneKinds {
  public static final List<SceneKind> ALL =
      List.of(
          SubsequenceScene.KIND,
          AlignmentScene.KIND,
          GeneOrderScene.KIND,
          LocusScene.KIND,
          LocusMapScene.KIND,
          FamilyAlignmentScene.KIND,
          LogoScene.KIND,
          TreeScene.KIND,
          HitsScene.KIND);

  private SceneKinds() {}
}
