package org.subseq.knime.write;

import org.subseq.io.Header;
import org.subseq.knime.ColumnChoices;
import org.subseq.operation.write.WriteColumns.Role;

/** The input's columns, after a first choice that names the one that the Writer would take. */
abstract class UsualColumn extends ColumnChoices.NoneOrColumn {
  private final Role role;
  private final String otherwise;

  UsualColumn(Role role, String otherwise) {
    super(0);
    this.role = role;
    this.otherwise = otherwise;
  }

  @Override
  protected final String none(Header header) {
    return "Automatic (" + role.guess(header).orElse(otherwise) + ")";
  }

  static final class Sequence extends UsualColumn {
    Sequence() {
      super(Role.SEQUENCE, "not found");
    }

    @Override
    protected boolean offers(Header.Field column) {
      return column.kind() != Header.Kind.OTHER;
    }
  }

  static final class Name extends UsualColumn {
    Name() {
      super(Role.NAME, "the RowID");
    }
  }

  static final class Description extends UsualColumn {
    Description() {
      super(Role.DESCRIPTION, "none");
    }
  }

  static final class Chromosome extends UsualColumn {
    Chromosome() {
      super(Role.CHROMOSOME, "not found");
    }
  }

  static final class Start extends UsualColumn {
    Start() {
      super(Role.START, "not found");
    }
  }

  static final class End extends UsualColumn {
    End() {
      super(Role.END, "not found");
    }
  }

  static final class Strand extends UsualColumn {
    Strand() {
      super(Role.STRAND, "none");
    }
  }

  static final class Label extends UsualColumn {
    Label() {
      super(Role.LABEL, "none");
    }
  }

  static final class Score extends UsualColumn {
    Score() {
      super(Role.SCORE, "none");
    }
  }
}
