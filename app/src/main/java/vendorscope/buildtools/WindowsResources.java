package vendorscope.buildtools;

import com.sun.jna.Function;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;

/** Has Windows replace the resources of programs with an icon and a manifest. */
final class WindowsResources {
  private static final List<Integer> SIZES = List.of(16, 24, 32, 48, 64, 256);
  private static final int ICON = 3;
  private static final int ICON_GROUP = 14;
  private static final int MANIFEST = 24;
  private static final short ENGLISH = 1033;

  private final Icon icon;
  private final byte[] manifest;

  WindowsResources(Icon icon, byte[] manifest) {
    this.icon = icon;
    this.manifest = manifest;
  }

  void putIn(Path program) throws IOException {
    Pointer update =
        function("BeginUpdateResourceW")
            .invokePointer(new Object[] {new WString(program.toString()), true});
    if (update == null) {
      throw new IOException("Cannot open " + program + ": error " + Native.getLastError());
    }
    // The directory of an .ico file, with the number of a resource in place of each offset.
    ByteBuffer group = ByteBuffer.allocate(6 + 14 * SIZES.size()).order(ByteOrder.LITTLE_ENDIAN);
    group.putShort((short) 0).putShort((short) 1).putShort((short) SIZES.size());
    short number = 0;
    for (int size : SIZES) {
      byte[] picture = icon.png(size);
      put(update, ICON, ++number, picture);
      group.put((byte) size).put((byte) size).putShort((short) 0).putShort((short) 1);
      group.putShort((short) Integer.SIZE).putInt(picture.length).putShort(number);
    }
    put(update, ICON_GROUP, 1, group.array());
    put(update, MANIFEST, 1, manifest);
    call("EndUpdateResourceW", update, false);
  }

  private static void put(Pointer update, int type, int number, byte[] content) throws IOException {
    call(
        "UpdateResourceW",
        update,
        new Pointer(type),
        new Pointer(number),
        ENGLISH,
        content,
        content.length);
  }

  private static void call(String name, Object... arguments) throws IOException {
    if (function(name).invokeInt(arguments) == 0) {
      throw new IOException(name + " failed: error " + Native.getLastError());
    }
  }

  private static Function function(String name) {
    return Function.getFunction("kernel32", name);
  }
}
