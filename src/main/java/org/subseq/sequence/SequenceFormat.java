package org.subseq.sequence;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A sequence as bytes that saved workflows hold, so the format must not change. Equal texts under
 * equal rules give equal bytes, whichever alphabet has numbered their names. What is read back is
 * for showing: it has the spellings and the runs, but its names compare only with each other.
 */
public final class SequenceFormat {
  /** Trades memory against the number of calls to the stream. */
  private static final int CHUNK = 1 << 14;

  private SequenceFormat() {}

  public static void write(Sequence sequence, DataOutputStream output) throws IOException {
    Items items = sequence.items;
    LatinLetters latin = items.latinLetters();
    int[] used =
        latin == null
            ? IntStream.range(0, items.spellings().length).toArray()
            : latin.letters().chars().toArray();
    output.writeBoolean(items.tokens());
    output.writeBoolean(latin != null);
    output.writeInt(used.length);
    Map<Integer, Integer> names = new HashMap<>();
    for (int code : used) {
      byte[] text = items.spellings()[code].text().getBytes(StandardCharsets.UTF_8);
      output.writeInt(text.length);
      output.write(text);
      int symbol = items.symbols()[code];
      boolean letter = symbol < Alphabet.FIRST_NAME;
      output.writeInt(
          letter ? symbol : names.computeIfAbsent(symbol, s -> Alphabet.FIRST_NAME + code));
    }
    output.writeInt(items.size());
    writeCodes(items.codes(), items.spellings().length <= Speller.LATIN, output);
    output.writeBoolean(sequence.ends != null);
    for (int item = 0; sequence.ends != null && item < items.size(); item++) {
      output.writeLong(sequence.ends[item]);
    }
  }

  public static Sequence read(DataInputStream input) throws IOException {
    boolean tokens = input.readBoolean();
    boolean latin = input.readBoolean();
    List<Spelling> used = new ArrayList<>();
    for (int left = input.readInt(); left > 0; left--) {
      String text = new String(bytes(input, input.readInt()), StandardCharsets.UTF_8);
      used.add(new Spelling(text, text, text, text, false, input.readInt()));
    }
    Spelling[] spellings = new Spelling[latin ? Speller.LATIN : used.size()];
    int[] symbols = new int[spellings.length];
    for (int at = 0; at < used.size(); at++) {
      int code = latin ? used.get(at).text().charAt(0) : at;
      spellings[code] = used.get(at);
      symbols[code] = used.get(at).symbol();
    }
    int size = input.readInt();
    Codes codes;
    if (spellings.length <= Speller.LATIN) {
      codes = new Codes.Narrow(new String(bytes(input, size), StandardCharsets.ISO_8859_1));
    } else {
      ByteBuffer wide = ByteBuffer.wrap(bytes(input, Math.multiplyExact(size, Integer.BYTES)));
      codes = Codes.of(size, spellings.length, at -> wide.getInt(at * Integer.BYTES));
    }
    long[] ends = input.readBoolean() ? new long[size] : null;
    for (int item = 0; ends != null && item < size; item++) {
      ends[item] = input.readLong();
    }
    LatinLetters letters =
        latin
            ? LatinLetters.of(used.stream().map(Spelling::text).collect(Collectors.joining()))
            : null;
    return new Sequence(new Items(codes, spellings, symbols, letters, tokens), ends);
  }

  private static void writeCodes(Codes codes, boolean small, DataOutputStream output)
      throws IOException {
    int width = small ? 1 : Integer.BYTES;
    ByteBuffer chunk = ByteBuffer.allocate(Math.min(CHUNK, codes.size()) * width);
    for (int start = 0; start < codes.size(); start += CHUNK) {
      chunk.clear();
      for (int at = start; at < Math.min(codes.size(), start + CHUNK); at++) {
        if (small) {
          chunk.put((byte) codes.get(at));
        } else {
          chunk.putInt(codes.get(at));
        }
      }
      output.write(chunk.array(), 0, chunk.position());
    }
  }

  /** Takes memory only as the bytes arrive, since a damaged file may claim any length. */
  private static byte[] bytes(DataInputStream input, int length) throws IOException {
    byte[] bytes = input.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return bytes;
  }
}
