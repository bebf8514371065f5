package org.subseq.picture;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Renders a drawing as PNG with Java2D. It needs a font, but no screen. */
public final class Png {
  private static final Font LETTERS = new Font(Font.MONOSPACED, Font.PLAIN, Drawing.Letter.SIZE);

  /** The first installed font among those for which {@link Style} estimates widths. */
  private static final String FAMILY =
      Stream.of("Arial", "Helvetica", "Liberation Sans")
          .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
          .findFirst()
          .orElse(Font.SANS_SERIF);

  private final Graphics2D graphics;

  private Png(Graphics2D graphics) {
    this.graphics = graphics;
  }

  /** Returns the file's bytes, with {@code zoom} pixels for each unit of the drawing. */
  public static byte[] of(Drawing drawing, int zoom) {
    BufferedImage image =
        new BufferedImage(
            Drawing.WIDTH * zoom, drawing.height() * zoom, BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(zoom, zoom);
    graphics.setBackground(new Color(Palette.PAPER));
    graphics.clearRect(0, 0, Drawing.WIDTH, drawing.height());
    drawing.elements().forEach(new Png(graphics)::paint);
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private void paint(Drawing.Element element) {
    if (element instanceof Drawing.Box box) {
      graphics.setColor(new Color(box.colour()));
      graphics.fill(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
    } else if (element instanceof Drawing.Polygon polygon) {
      Path2D outline = new Path2D.Double();
      outline.moveTo(polygon.corners().get(0).x(), polygon.corners().get(0).y());
      polygon.corners().forEach(corner -> outline.lineTo(corner.x(), corner.y()));
      graphics.setColor(new Color(polygon.colour()));
      graphics.fill(outline);
    } else if (element instanceof Drawing.Text text) {
      paint(text);
    } else if (element instanceof Drawing.Glyph glyph) {
      paint(glyph);
    } else if (element instanceof Drawing.Letter letter) {
      graphics.setFont(LETTERS);
      graphics.setColor(new Color(letter.colour()));
      double left = letter.x() - width(letter.letter()) / 2;
      graphics.drawString(letter.letter(), (float) left, (float) letter.y());
    }
  }

  private void paint(Drawing.Glyph glyph) {
    Shape outline =
        new Font(FAMILY, Font.BOLD, 100)
            .createGlyphVector(graphics.getFontRenderContext(), glyph.letter())
            .getOutline();
    Rectangle2D bounds = outline.getBounds2D();
    Drawing.Box box = glyph.box();
    AffineTransform fit = AffineTransform.getTranslateInstance(box.x(), box.y());
    fit.scale(box.width() / bounds.getWidth(), box.height() / bounds.getHeight());
    fit.translate(-bounds.getX(), -bounds.getY());
    graphics.setColor(new Color(box.colour()));
    graphics.fill(fit.createTransformedShape(outline));
  }

  /** A font that is wider than the layout assumed is condensed to fit. */
  private void paint(Drawing.Text text) {
    Style style = text.style();
    Font font = new Font(FAMILY, style.bold() ? Font.BOLD : Font.PLAIN, style.size());
    if (font.canDisplayUpTo(text.text()) >= 0) {
      // Only Java's logical fonts borrow missing characters from other fonts.
      font = new Font(Font.SANS_SERIF, font.getStyle(), style.size());
    }
    graphics.setFont(font);
    double natural = width(text.text());
    double width = Math.min(natural, style.width(text.text()));
    if (width < natural) {
      graphics.setFont(font.deriveFont(AffineTransform.getScaleInstance(width / natural, 1)));
    }
    double left =
        switch (text.anchor()) {
          case START -> text.x();
          case MIDDLE -> text.x() - width / 2;
          case END -> text.x() - width;
        };
    graphics.setColor(new Color(style.colour()));
    graphics.drawString(text.text(), (float) left, (float) text.y());
  }

  private double width(String text) {
    return graphics.getFont().getStringBounds(text, graphics.getFontRenderContext()).getWidth();
  }
}
