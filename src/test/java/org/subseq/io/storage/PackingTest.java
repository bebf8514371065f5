package org.subseq.io.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.subseq.io.Read.assertRefusal;
import static org.subseq.io.Read.gzip;
import static org.subseq.io.Read.join;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.subseq.io.BadInput;
import org.subseq.io.Read;
import org.subseq.io.TableFiles.Content;
import org.subseq.io.text.FileLimits;

class PackingTest {
  private static final String FASTA = ">a Müller’s\nACGT\n>b\nGG\n";
  private static final String[] ROWS = {"a|Müller’s|ACGT", "b||GG"};

  @ParameterizedTest
  @EnumSource
  void joinedMembersAreReadFromASlowPipe(Packing packing) {
    byte[] members =
        join(pack(packing, ">a Müller’s\nAC"), pack(packing, ""), pack(packing, "GT\n>b\nGG\n"));
    assertThat(Read.of(pipe(members), Content.LETTERS, FileLimits.STANDARD).rows())
        .containsExactly(ROWS);
    assertThat(Read.of(pack(packing, "")).rows()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aFileCutAnywhereIsRefused(Packing packing) {
    byte[] first = pack(packing, FASTA);
    byte[] whole = join(first, first);
    for (int length = 10; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      if (length != first.length) {
        assertRefusal(() -> Read.of(cut))
            .startsWith("Cannot read x: its " + packing + " data are cut short");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void noChangedBitGivesOtherRows(Packing packing) {
    byte[] whole = pack(packing, FASTA);
    for (int bit = 8 * 10; bit < 8 * whole.length; bit++) {
      byte[] changed = whole.clone();
      changed[bit / 8] ^= (byte) (1 << (bit % 8));
      try {
        assertThat(Read.of(changed).rows()).containsExactly(ROWS);
      } catch (BadInput refusal) {
        assertThat(refusal).hasMessageStartingWith("Cannot read x: its " + packing + " data are");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void expansionIsLimited(Packing packing) {
    FileLimits limits = new FileLimits(100_000, 200_000, 200_000, 200);
    String record = ">a\n" + "N".repeat(90_000) + "\n";
    assertThat(Read.of(pipe(pack(packing, record.repeat(2))), Content.LETTERS, limits).rows())
        .hasSize(2);
    assertRefusal(() -> Read.of(pipe(pack(packing, record.repeat(3))), Content.LETTERS, limits))
        .contains("its " + packing + " data unpack to more than the limit of 200 times");
  }

  @ParameterizedTest
  @EnumSource
  void aFailingDiskIsNotCalledDamage(Packing packing) {
    InputStream failing =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("Input/output error");
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            return read();
          }
        };
    InputStream start = new ByteArrayInputStream(pack(packing, FASTA), 0, 30);
    assertRefusal(
            () ->
                Read.of(
                    new SequenceInputStream(start, failing), Content.LETTERS, FileLimits.STANDARD))
        .isEqualTo("Cannot read x: Input/output error");
  }

  @Test
  void anXzDictionaryBeyondTheLimitIsRefused() {
    byte[] packed = pack(Packing.XZ, FASTA);
    // The first block's header is bytes 12 to 19, and its checksum follows. 36 means 1 GB.
    packed[16] = 36;
    CRC32 checksum = new CRC32();
    checksum.update(packed, 12, 8);
    ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) checksum.getValue());
    assertRefusal(() -> Read.of(packed)).contains("limit of 128 MB to unpack", "unpack it first");
  }

  @Test
  void gzipMayComeFromAnySystemAndBePadded() {
    for (int system = 0; system < 256; system++) {
      byte[] first = gzip(">a Müller’s\nACGT\n");
      first[9] = (byte) system;
      assertThat(Read.of(join(first, new byte[system], gzip(">b\nGG\n"))).rows())
          .containsExactly(ROWS);
    }
  }

  @Test
  void aTableMayStartLikeBzip2() {
    assertThat(Read.of("BZh1,a\nr,ACGT\n").header().names()).isEqualTo(List.of("BZh1", "a"));
  }

  @Test
  void bgzipAndGzipMayBeJoined() {
    byte[] members =
        join(bgzip(">a Müller’s\nAC"), bgzip("GT\n>b"), bgzip(""), gzip("\nGG\n"), new byte[9]);
    assertThat(Read.of(pipe(members), Content.LETTERS, FileLimits.STANDARD).rows())
        .containsExactly(ROWS);
  }

  @Test
  void bgzipCutAnywhereIsRefused() {
    byte[] whole = join(bgzip(">a\nACGT\n"), bgzip(">b\nGG\n"), bgzip(""));
    assertThat(Read.of(whole).rows()).hasSize(2);
    for (int length = 2; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefusal(() -> Read.of(cut)).contains("Cannot read x: its gzip data are cut short");
    }
  }

  @Test
  void damageAfterTheFirstRowsIsRefused() {
    for (String text : new String[] {FASTA.repeat(9_000), "id,a\n" + "r,ACGT\n".repeat(30_000)}) {
      byte[] packed = gzip(text);
      Read trailed = Read.of(join(packed, "\0\0more".getBytes(UTF_8)));
      assertThat(trailed.rows()).isEqualTo(Read.of(text).rows());
      assertThat(trailed.warnings()).singleElement().asString().startsWith("Trailing bytes");
      assertRefusal(() -> Read.of(Arrays.copyOf(packed, packed.length - 9))).contains("cut short");
      packed[packed.length - 6] ^= 1;
      assertRefusal(() -> Read.of(packed)).contains("damaged");
    }
  }

  private static byte[] pack(Packing packing, String text) {
    return Read.pack(packing.toString(), text);
  }

  /** Gives a byte at a time and, like a named pipe, cannot say what is available. */
  private static InputStream pipe(byte[] bytes) {
    return new InputStream() {
      private final ByteArrayInputStream rest = new ByteArrayInputStream(bytes);

      @Override
      public int read() {
        return rest.read();
      }

      @Override
      public int read(byte[] target, int offset, int length) {
        return rest.read(target, offset, 1);
      }

      @Override
      public int available() throws IOException {
        throw new IOException("Illegal seek");
      }
    };
  }

  /** Gives a gzip member bgzip's extra field, whose block size no streaming reader needs. */
  private static byte[] bgzip(String text) {
    byte[] plain = gzip(text);
    plain[3] = 4;
    byte[] extra = {6, 0, 'B', 'C', 2, 0, 0, 0};
    return join(Arrays.copyOf(plain, 10), extra, Arrays.copyOfRange(plain, 10, plain.length));
  }
}
