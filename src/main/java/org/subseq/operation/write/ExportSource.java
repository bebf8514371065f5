package org.subseq.operation.write;

import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.subseq.io.FormatWriter;
import org.subseq.io.OutputFormat;
import org.subseq.io.Table;
import org.subseq.operation.Context;
import org.subseq.operation.FrontEnd;
import org.subseq.operation.TaskSource;

/** Writes the file, and gives a task for each row that has gone into it. */
record ExportSource(String file, OutputFormat format, Export export, FrontEnd frontEnd)
    implements TaskSource<WrittenRow> {
  private static final int BUFFER = 1 << 16;

  @Override
  public String unit() {
    return "row";
  }

  @Override
  public void feed(Context context, Feed<WrittenRow> feed) {
    Table table = context.tables().main();
    ExportLog log =
        new ExportLog(
            format,
            frontEnd,
            table.header().source(),
            row -> {
              feed.expect(table.size());
              feed.submit(row);
            });
    context.files().write(file, bytes -> write(table, cancellable(bytes, context.pulse()), log));
    log.warnings().forEach(context::warn);
  }

  /** One record may be a chromosome. */
  private static OutputStream cancellable(OutputStream bytes, Runnable pulse) {
    return new FilterOutputStream(bytes) {
      @Override
      public void write(byte[] source, int offset, int length) throws IOException {
        pulse.run();
        out.write(source, offset, length);
      }
    };
  }

  private void write(Table table, OutputStream bytes, ExportLog log) throws IOException {
    boolean packed = file.toLowerCase(Locale.ROOT).endsWith(".gz");
    OutputStream target = packed ? new GZIPOutputStream(bytes, BUFFER) : bytes;
    Writer text =
        new BufferedWriter(new OutputStreamWriter(target, StandardCharsets.UTF_8), BUFFER);
    export.write(table.rows(), new FormatWriter(format, text), log);
    text.flush();
    if (target instanceof GZIPOutputStream gzip) {
      gzip.finish();
    }
  }
}
