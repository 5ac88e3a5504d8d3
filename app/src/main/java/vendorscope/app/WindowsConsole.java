package vendorscope.app;

import com.sun.jna.Function;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.util.List;
import vendorscope.app.common.ErrorLog;

/** What Java leaves undone for a command on Windows. */
final class WindowsConsole {
  private static final int UTF_8_PAGE = 65001;

  private WindowsConsole() {}

  /** Sets the console up for UTF-8, and returns the arguments as they were typed. */
  static String[] prepare(String[] fromJava) {
    try {
      useUtf8();
      List<String> line = commandLine();
      int main = line.indexOf(Main.class.getName());
      return main < 0 ? fromJava : line.subList(main + 1, line.size()).toArray(String[]::new);
    } catch (LinkageError e) {
      // A policy may forbid loading a library from the temporary folder. Most arguments are whole
      // anyway.
      ErrorLog.record(e);
      return fromJava;
    }
  }

  /** The code page belongs to the console, which outlives us. With no console it is 0. */
  private static void useUtf8() {
    int before = kernel("GetConsoleOutputCP").invokeInt(new Object[0]);
    if (before != 0 && before != UTF_8_PAGE) {
      Function set = kernel("SetConsoleOutputCP");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> set.invokeInt(new Object[] {before})));
      set.invokeInt(new Object[] {UTF_8_PAGE});
    }
  }

  /**
   * Java reads it in the code page, with ? for other letters, and then expands ? and * to file
   * names.
   */
  private static List<String> commandLine() {
    Pointer line = kernel("GetCommandLineW").invokePointer(new Object[0]);
    IntByReference count = new IntByReference();
    Pointer words =
        Function.getFunction("shell32", "CommandLineToArgvW")
            .invokePointer(new Object[] {line, count});
    return List.of(words.getWideStringArray(0, count.getValue()));
  }

  private static Function kernel(String name) {
    return Function.getFunction("kernel32", name);
  }
}
