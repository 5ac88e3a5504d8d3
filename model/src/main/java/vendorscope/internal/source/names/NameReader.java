package vendorscope.internal.source.names;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import vendorscope.internal.source.GoStrings;
import vendorscope.internal.source.names.Tokens.Kind;

/** Reads what one Go file imports, declares and uses. */
final class NameReader implements Scopes.Listener {
  private final Path file;
  private final String text;
  private final Tokens tokens;
  private final List<FileNames.Import> imports = new ArrayList<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final List<String> words = new ArrayList<>();
  private final IntStream.Builder places = IntStream.builder();
  private boolean dotImport;
  private int line;
  private int lineStart;

  private NameReader(Path file, String text) {
    this.file = file;
    this.text = text;
    tokens = new Tokens(text);
  }

  static FileNames read(Path file, String text) {
    return new NameReader(file, text).read();
  }

  private FileNames read() {
    Scopes scopes = new Scopes(tokens, this);
    int at = 0;
    while (at < tokens.count()) {
      int end = tokens.find(Kind.SEMICOLON, at, tokens.count());
      switch (tokens.kind(at)) {
        case IMPORT -> scopes.specs(at, end, (from, to) -> addImport(from));
        case FUNC -> function(scopes, at + 1, end);
        case TYPE -> values(scopes, Definition.Kind.TYPE, at, end);
        case VAR -> values(scopes, Definition.Kind.VAR, at, end);
        case CONST -> values(scopes, Definition.Kind.CONST, at, end);
        default -> scopes.expression(at, end);
      }
      at = end + 1;
    }
    String fault =
        !tokens.whole()
            ? "a bracket, string or comment is not closed"
            : scopes.tooDeep() ? "it is nested too deeply" : null;
    return new FileNames(
        imports, definitions, words.toArray(String[]::new), places.build().toArray(), fault);
  }

  private void addImport(int from) {
    int path = tokens.is(from, Kind.STRING) ? from : from + 1;
    if (tokens.is(path, Kind.STRING) && tokens.text(path).length() > 2) {
      String name =
          tokens.is(from, Kind.NAME) ? tokens.text(from) : path > from ? FileNames.DOT : "";
      String quoted = tokens.text(path);
      String body = quoted.substring(1, quoted.length() - 1);
      imports.add(
          new FileNames.Import(
              name.intern(), GoStrings.unescape(body).orElse(body).intern(), tokens.line(path)));
      dotImport |= name.equals(FileNames.DOT);
    }
  }

  private void values(Scopes scopes, Definition.Kind kind, int keyword, int end) {
    scopes.specs(
        keyword, end, (from, to) -> scopes.spec(from, to).forEach(name -> define(kind, "", name)));
  }

  private void function(Scopes scopes, int from, int end) {
    boolean method = tokens.is(from, Kind.PAREN);
    int name = method ? tokens.after(from) : from;
    List<String> receiver = new ArrayList<>(method ? scopes.parameters(from) : List.of());
    int named = receiver.size();
    // The receiver's type, and then its type parameters.
    for (int at = from + 1 + named; at < Math.min(name, end); at++) {
      if (tokens.is(at, Kind.NAME)) {
        receiver.add(tokens.text(at));
      }
    }
    if (tokens.is(name, Kind.NAME)) {
      define(
          method ? Definition.Kind.METHOD : Definition.Kind.FUNC,
          receiver.size() > named ? receiver.get(named) : "",
          name);
    }
    scopes.expression(scopes.function(receiver, name + 1, end), end);
  }

  private void define(Definition.Kind kind, String owner, int name) {
    if (!tokens.text(name).equals("_")) {
      definitions.add(
          new Definition(
              kind, owner.intern(), tokens.text(name).intern(), file, tokens.line(name)));
    }
  }

  @Override
  public void qualified(int token) {
    use(tokens.text(token - 2).intern(), token);
  }

  @Override
  public void member(int token) {
    use(FileNames.MEMBER, token);
  }

  @Override
  public void bare(int token) {
    if (dotImport) {
      use(FileNames.DOT, token);
    }
  }

  private void use(String qualifier, int token) {
    if (tokens.line(token) != line) {
      line = tokens.line(token);
      lineStart = text.lastIndexOf('\n', tokens.offset(token)) + 1;
    }
    words.add(qualifier);
    words.add(tokens.text(token).intern());
    places.add(line).add(tokens.offset(token) - lineStart);
  }
}
