package vendorscope.buildtools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/** The program's icon, in the sizes that systems ask for. */
final class Icon {
  /** The name of each size in an .icns file. */
  private static final SortedMap<Integer, String> MAC_SIZES =
      new TreeMap<>(Map.of(32, "ic11", 64, "ic12", 128, "ic07", 256, "ic08"));

  private static final int HEADER_BYTES = 8;

  private final BufferedImage original;

  Icon(Path file) throws IOException {
    original = ImageIO.read(file.toFile());
  }

  byte[] png(int size) throws IOException {

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(scaled(size), "png", bytes);
    return bytes.toByteArray();
  }

  byte[] icns() throws IOException {
    ByteArrayOutputStream pictures = new ByteArrayOutputStream();
    for (Map.Entry<Integer, String> size : MAC_SIZES.entrySet()) {
      pictures.writeBytes(chunk(size.getValue(), png(size.getKey())));
    }
    return chunk("icns", pictures.toByteArray());
  }

  private static byte[] chunk(String name, byte[] content) {
    int length = HEADER_BYTES + content.length;
    return ByteBuffer.allocate(length)
        .put(name.getBytes(UTF_8))
        .putInt(length)
        .put(content)
        .array();
  }

  /** By halves, as one long step would skip pixels. */
  private BufferedImage scaled(int size) {
    BufferedImage scaled = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = scaled.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(
        2 * size < original.getWidth() ? scaled(2 * size) : original, 0, 0, size, size, null);
    graphics.dispose();
    return scaled;
  }
}
