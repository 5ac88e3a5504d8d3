package vendorscope.internal.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * A manifest or lock as it was read, or the fact that it was absent. It remembers its encoding and
 * byte-order mark, so edited text is stored in the same form.
 */
public final class TextFile {
  private static final String BOM = "\uFEFF";
  private static final char UNDECODED = '\uFFFD';
  private static final int STRAYS = 0xF700;

  private final Path path;
  private final byte @Nullable [] bytes;
  private final Charset charset;
  private final boolean marked;
  private final String text;

  /**
   * Whether it is UTF-8 but for some bytes, each of which stands in the text as a private
   * character.
   */
  private final boolean strays;

  /** The file itself, if this holds only what can be read of it. */
  private final @Nullable TextFile stored;

  private TextFile(TextFile file, String text, boolean plain, @Nullable TextFile stored) {
    path = file.path;
    bytes = file.bytes;
    charset = plain && file.charset.name().startsWith("UTF-16") ? UTF_8 : file.charset;
    marked = file.marked && !plain;
    strays = file.strays;
    this.text = text;
    this.stored = stored;
  }

  private TextFile(Path path, byte @Nullable [] bytes) {
    stored = null;
    this.path = path;
    this.bytes = bytes;
    byte[] content = bytes == null ? new byte[0] : bytes;
    int skip = markLength(content);
    marked = skip > 0;
    String asUtf8 = new String(content, skip, content.length - skip, UTF_8);
    charset = charsetOf(content, skip, asUtf8);
    String decoded =
        charset.equals(UTF_8) ? asUtf8 : new String(content, skip, content.length - skip, charset);
    String mixed =
        charset.equals(ISO_8859_1)
            ? withStrays(ByteBuffer.wrap(content, skip, content.length - skip))
            : "";
    strays =
        !mixed.isEmpty()
            && mixed.chars().anyMatch(c -> c >= 0x80 && !stray(c))
            && Arrays.equals(withStrays(mixed), decoded.getBytes(ISO_8859_1));
    text = strays ? mixed : decoded;
  }

  public static TextFile read(Path path) {
    try {
      return new TextFile(path, Files.isRegularFile(path) ? Files.readAllBytes(path) : null);
    } catch (IOException e) {
      throw new InputException(path + ": cannot be read (" + Failures.describe(e) + ")", e);
    }
  }

  /** A file that is known only by its content. */
  public static TextFile of(Path path, byte[] content) {
    return new TextFile(path, content);
  }

  public static TextFile absent(Path path) {
    return new TextFile(path, null);
  }

  private static int markLength(byte[] content) {
    if (content.length == 0 || content[0] >= 0) {
      return 0;
    }
    String start = HexFormat.of().formatHex(content, 0, Math.min(3, content.length));
    if (start.equals("efbbbf")) {
      return 3;
    }
    return start.startsWith("fffe") || start.startsWith("feff") ? 2 : 0;
  }

  private static Charset charsetOf(byte[] content, int markLength, String asUtf8) {
    if (markLength == 2) {
      return content[0] == (byte) 0xff ? UTF_16LE : UTF_16BE;
    }
    // Latin-1 maps every byte to itself, so even a wrong guess is stored back unchanged.
    return asUtf8.indexOf(UNDECODED) < 0
            || Arrays.equals(new String(content, UTF_8).getBytes(UTF_8), content)
        ? UTF_8
        : ISO_8859_1;
  }

  private static boolean stray(int c) {
    return c >= STRAYS + 0x80 && c <= STRAYS + 0xff;
  }

  private static String withStrays(ByteBuffer content) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    CharBuffer decoded = CharBuffer.allocate(content.remaining());
    while (decoder.decode(content, decoded, true).isError()) {
      decoded.put((char) (STRAYS + Byte.toUnsignedInt(content.get())));
    }
    return decoded.flip().toString();
  }

  private static byte[] withStrays(String decoded) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    decoded
        .codePoints()
        .forEach(
            c ->
                content.writeBytes(
                    stray(c) ? new byte[] {(byte) c} : Character.toString(c).getBytes(UTF_8)));
    return content.toByteArray();
  }

  /** The first line that is not UTF-8, in a file that has one. */
  public int firstStrayLine() {
    return 1
        + (int)
            text.chars()
                .takeWhile(c -> strays ? !stray(c) : c < 0x80)
                .filter(c -> c == '\n')
                .count();
  }

  public Path path() {
    return path;
  }

  public Charset charset() {
    return charset;
  }

  /** Whether it starts with a byte-order mark. */
  public boolean marked() {
    return marked;
  }

  public boolean exists() {
    return bytes != null;
  }

  /** The content without its byte-order mark; empty for an absent file. */
  public String text() {
    return text;
  }

  /** The bytes that store the given text in this file's encoding. */
  public byte[] encode(String edited) {
    byte[] body = strays ? withStrays(edited) : edited.getBytes(charset);
    if (!strays && !new String(body, charset).equals(edited)) {
      throw new ChangeException(
          path.getFileName()
              + " is not UTF-8, so it cannot hold that text. Use plain ASCII, or convert the"
              + " file.");
    }
    byte[] mark = marked ? BOM.getBytes(charset.equals(ISO_8859_1) ? UTF_8 : charset) : new byte[0];
    return ByteBuffer.allocate(mark.length + body.length).put(mark).put(body).array();
  }

  public boolean changedOnDisk() {
    return !Arrays.equals(bytes, read(path).bytes);
  }

  /** The same file, with what can be read of it in place of its text. That text is never saved. */
  public TextFile readAs(String readable) {
    return readable.equals(text) ? this : new TextFile(this, readable, false, stored());
  }

  /** Whether its text is only what can be read of it. */
  public boolean halfRead() {
    return stored != null;
  }

  /** The file with the text that it has on disk. */
  public TextFile stored() {
    return stored != null ? stored : this;
  }

  /**
   * The same file with its byte-order mark as part of its text, so that an edit can take the mark
   * out. Edited text is stored as UTF-8.
   */
  public TextFile withMarkAsText() {
    return marked ? new TextFile(this, BOM + text, true, null) : this;
  }
}
