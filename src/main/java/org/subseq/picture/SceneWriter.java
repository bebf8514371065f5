package org.subseq.picture;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import org.subseq.sequence.Sequence;
import org.subseq.sequence.SequenceFormat;

/** Appends the scenes of one table's rows to a new {@link SceneStore}, in bounded memory. */
public final class SceneWriter implements Closeable {
  /** Trades memory, about 100 bytes for each, against storing a sequence a second time. */
  private static final int MOST_DIGESTS = 100_000;

  /** A buffered file that knows its length. */
  private static final class Appender extends BufferedOutputStream {
    private long length;

    Appender(Path file) throws IOException {
      super(Files.newOutputStream(file), 1 << 16);
    }

    @Override
    public synchronized void write(int value) throws IOException {
      super.write(value);
      length++;
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int size) throws IOException {
      super.write(bytes, offset, size);
      length += size;
    }
  }

  /** One scene's bytes. It takes them one by one, so it does without its parent's lock. */
  private static final class Buffer extends ByteArrayOutputStream {
    @Override
    @SuppressWarnings("UnsynchronizedOverridesSynchronized")
    public void write(int value) {
      if (count == buf.length) {
        buf = Arrays.copyOf(buf, 2 * count);
      }
      buf[count++] = (byte) value;
    }
  }

  private final Appender data;
  private final DataOutputStream index;
  private final Buffer record = new Buffer();
  private final MessageDigest digest;

  /** Spares the digest of a sequence that many pairs share. */
  private final Map<Sequence, Long> byIdentity = new WeakHashMap<>();

  private final Map<ByteBuffer, Long> byDigest = new HashMap<>();

  /** Starts a store in a folder, which is made if need be. */
  public SceneWriter(Path folder) throws IOException {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("Every Java has SHA-256", impossible);
    }
    Files.createDirectories(folder);
    data = new Appender(folder.resolve(SceneStore.DATA));
    index = new DataOutputStream(new Appender(folder.resolve(SceneStore.INDEX)));
  }

  /** Adds the scene of the row with a key. */
  public void add(String key, Scene scene) throws IOException {
    record.reset();
    SceneOutput output = new SceneOutput(record, this::keep);
    output.text(key);
    output.text(scene.kind().name());
    output.number(scene.kind().version());
    scene.write(output);
    index.writeLong(data.length);
    record.writeTo(data);
  }

  @Override
  public void close() throws IOException {
    try (index) {
      data.close();
    }
  }

  private long keep(Sequence sequence) throws IOException {
    Long offset = byIdentity.get(sequence);
    if (offset != null) {
      return offset;
    }
    OutputStream nowhere = new DigestOutputStream(OutputStream.nullOutputStream(), digest);
    SequenceFormat.write(sequence, new DataOutputStream(nowhere));
    ByteBuffer fingerprint = ByteBuffer.wrap(digest.digest());
    offset = byDigest.get(fingerprint);
    if (offset == null) {
      offset = data.length;
      SequenceFormat.write(sequence, new DataOutputStream(data));
      if (byDigest.size() == MOST_DIGESTS) {
        byDigest.clear();
      }
      byDigest.put(fingerprint, offset);
    }
    byIdentity.put(sequence, offset);
    return offset;
  }
}
