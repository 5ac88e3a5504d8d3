package vendorscope.internal.size;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Adds up by package the table from which the runtime prints stack traces, the pclntab, in the
 * layout that it has had since Go 1.20. It is found by its header, so the format of the file does
 * not matter.
 */
final class FunctionTable {
  private static final int MAGIC = 0xfffffff1;
  private static final int HEADER = 8 + 8 * Long.BYTES;
  private static final int CHUNK = 1 << 20;

  /** The words of the header, after its first eight bytes. */
  private static final int FUNCTIONS = 0;

  private static final int NAMES = 3;
  private static final int UNITS = 4;
  private static final int PC_TABLES = 6;
  private static final int INDEX = 7;

  /**
   * The fields of a function's record. Three tables are at fixed places, and the others follow it.
   */
  private static final int NAME = 4;

  private static final List<Integer> FIXED_TABLES = List.of(16, 20, 24);
  private static final int TABLE_COUNT = 28;
  private static final int DATA_COUNT = 43;
  private static final int RECORD = 44;
  private static final int INDEX_ENTRY = 8;

  private final ByteBuffer table;
  private final int pointer;

  private FunctionTable(ByteBuffer table) {
    this.table =
        table.order(table.get(0) == (byte) MAGIC ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    pointer = table.get(7);
  }

  /**
   * Empty if the program has no table in that layout. It may embed another program, so the table
   * has to fit its symbols.
   */
  static Optional<FunctionTable> in(Path program, Symbols symbols) throws IOException {
    try (FileChannel file = FileChannel.open(program)) {
      long length = symbols.functionTableLength();
      for (long start = 0; start < file.size(); start += CHUNK) {
        ByteBuffer chunk = read(file, start, CHUNK);
        for (int at = 0; at < CHUNK; at += Integer.BYTES) {
          int word = chunk.getInt(at);
          if ((word == MAGIC || Integer.reverseBytes(word) == MAGIC)
              && new FunctionTable(read(file, start + at, HEADER)).fits(symbols)) {
            return Optional.of(new FunctionTable(read(file, start + at, Math.toIntExact(length))));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** With zeros for what lies past the end of the file. */
  private static ByteBuffer read(FileChannel file, long start, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    int count = 1;
    while (bytes.hasRemaining() && count > 0) {
      count = file.read(bytes, start + bytes.position());
    }
    return bytes;
  }

  int pointerSize() {
    return pointer;
  }

  private boolean fits(Symbols symbols) {
    if (table.getShort(4) != 0 || (pointer != Integer.BYTES && pointer != Long.BYTES)) {
      return false;
    }
    long[] starts = {
      8 + 8L * pointer,
      word(NAMES),
      word(UNITS),
      word(PC_TABLES),
      word(INDEX),
      word(INDEX) + word(FUNCTIONS) * RECORD,
      symbols.functionTableLength()
    };
    return IntStream.range(1, starts.length).allMatch(i -> starts[i - 1] <= starts[i])
        && Math.abs(word(FUNCTIONS) - symbols.functions()) <= symbols.functions() / 20;
  }

  /** A function has its record and its tables. Of a table that several share, the first has it. */
  Map<String, Long> byPackage() {
    Map<String, Long> sizes = new HashMap<>();
    // Inlined functions have a name and nothing else.
    int at = (int) word(NAMES);
    while (at < word(UNITS)) {
      byte[] name = nameAt(at);
      sizes.merge(Symbols.packageOf(new String(name, UTF_8)), name.length + 1L, Long::sum);
      at += name.length + 1;
    }
    NavigableMap<Integer, String> owners = new TreeMap<>();
    int index = (int) word(INDEX);
    for (int i = 0; i < word(FUNCTIONS); i++) {
      int record = index + table.getInt(index + i * INDEX_ENTRY + Integer.BYTES);
      String owner =
          Symbols.packageOf(
              new String(nameAt((int) word(NAMES) + table.getInt(record + NAME)), UTF_8));
      int tables = table.getInt(record + TABLE_COUNT);
      sizes.merge(
          owner,
          INDEX_ENTRY
              + RECORD
              + (long) Integer.BYTES
                  * (tables + Byte.toUnsignedInt(table.get(record + DATA_COUNT))),
          Long::sum);
      FIXED_TABLES.forEach(field -> owners.putIfAbsent(table.getInt(record + field), owner));
      for (int each = 0; each < tables; each++) {
        owners.putIfAbsent(table.getInt(record + RECORD + each * Integer.BYTES), owner);
      }
    }
    int end = (int) (word(INDEX) - word(PC_TABLES));
    owners.forEach(
        (start, owner) ->
            sizes.merge(
                owner, (long) requireNonNullElse(owners.higherKey(start), end) - start, Long::sum));
    return sizes;
  }

  private long word(int number) {
    return pointer == Integer.BYTES
        ? Integer.toUnsignedLong(table.getInt(8 + pointer * number))
        : table.getLong(8 + pointer * number);
  }

  private byte[] nameAt(int start) {
    int end = start;
    while (table.get(end) != 0) {
      end++;
    }
    byte[] name = new byte[end - start];
    table.get(start, name);
    return name;
  }
}
