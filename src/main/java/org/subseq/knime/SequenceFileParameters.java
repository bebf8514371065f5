package org.subseq.knime;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.subseq.io.Folders;
import org.subseq.operation.FileAccess;

/** Settings that start with a file to read, or some files of a folder. */
public abstract class SequenceFileParameters extends Internals.InputFileParameters {
  /** The dialog's first part. */
  @Section(title = "Files")
  public interface Files {}

  enum Source {
    @Label("One file")
    FILE,
    @Label("Files in a folder")
    FOLDER
  }

  static final class InFolder implements ParameterReference<Source>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer fields) {
      return fields.getEnum(InFolder.class).isOneOf(Source.FOLDER);
    }
  }

  @Widget(
      title = "Only files named (optional)",
      description =
          "Names with commas between them, in which * stands for anything. Otherwise every file is read, and one without sequences is left out with a warning.")
  @TextInputWidget(placeholder = "For example *.gb, *.embl")
  @Effect(predicate = InFolder.class, type = Effect.EffectType.SHOW)
  @Layout(Files.class)
  String fileFilter = "";

  @Widget(title = "Include subfolders", description = "Also reads the folders inside it.")
  @Effect(predicate = InFolder.class, type = Effect.EffectType.SHOW)
  @Layout(Files.class)
  boolean subfolders;

  protected SequenceFileParameters() {}

  protected final boolean isFolder() {
    return source == Source.FOLDER;
  }

  /** Returns the chosen file or folder, as {@link #files} knows it. */
  protected final List<String> fileNames() {
    return TextField.entries(chosenName());
  }

  /** A folder's files go by their paths inside it. */
  @Override
  protected final FileAccess files() {
    return new FileAccess() {
      @Override
      public Opened open(String name) {
        return isFolder()
            ? openChosen(folder -> folder.resolve(name), name)
            : openChosen(file -> file, chosenName());
      }

      @Override
      public Optional<List<String>> list(String name) {
        return isFolder() ? Optional.of(atChosen(folder -> inside(folder))) : Optional.empty();
      }
    };
  }

  private List<String> inside(Path folder) {
    return Folders.files(folder, chosenName(), TextField.text(fileFilter), subfolders).stream()
        .map(file -> folder.relativize(file).toString())
        .toList();
  }
}
