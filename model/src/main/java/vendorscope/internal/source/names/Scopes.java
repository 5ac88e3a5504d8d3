package vendorscope.internal.source.names;

import java.util.ArrayList;
import java.util.List;
import vendorscope.internal.source.names.Tokens.Kind;

/**
 * Walks Go's statements just far enough to know which names are local at each place. That takes no
 * syntax tree, and is many times faster than parsing.
 */
final class Scopes {
  /** Is told of each exported name that is used, by its token. */
  interface Listener {
    /** After a dot and a name that is not local, which may therefore be a package's. */
    void qualified(int token);

    /** After any other dot, or as the key in a literal. */
    void member(int token);

    /** On its own, and not local. A key may be this too, if its literal is a map. */
    void bare(int token);
  }

  /** Blocks that are nested deeper are passed over. */
  private static final int MAX_DEPTH = 200;

  private final Tokens tokens;
  private final Listener listener;
  private final List<String> locals = new ArrayList<>();
  private int depth;
  private boolean tooDeep;

  Scopes(Tokens tokens, Listener listener) {
    this.tokens = tokens;
    this.listener = listener;
  }

  boolean tooDeep() {
    return tooDeep;
  }

  /** Walks an expression or a type. */
  void expression(int from, int to) {
    int at = from;
    while (at < to) {
      Kind kind = tokens.kind(at);
      if (kind == Kind.NAME && tokens.exported(at)) {
        name(at, to);
      }
      // After "[]" or "chan" it starts a type, and the braces that follow are a literal's.
      boolean function =
          kind == Kind.FUNC && !tokens.is(at - 1, Kind.CLOSE) && !tokens.is(at - 1, Kind.CONTAINER);
      at = function ? function(List.of(), at + 1, to) : at + 1;
    }
  }

  /**
   * Walks a function from its parameters on, and returns the token after it.
   *
   * @param receiver the names that a receiver declares
   */
  int function(List<String> receiver, int from, int to) {
    int body = from;
    while (body < to && inSignature(body)) {
      body = tokens.after(body);
    }
    if (body >= to || !tokens.is(body, Kind.BRACE)) {
      return from;
    }
    // A parameter's type is outside the scope of its name, as in "colors colors.Color".
    for (int at = from; at < body; at++) {
      if (tokens.is(at, Kind.NAME) && tokens.exported(at)) {
        name(at, body);
      }
    }
    int outer = locals.size();
    locals.addAll(receiver);
    for (int at = from;
        at < body && (tokens.is(at, Kind.PAREN) || (at == from && tokens.is(at, Kind.BRACKET)));
        at = tokens.after(at)) {
      locals.addAll(parameters(at));
    }
    block(body, List.of());
    leave(outer);
    return tokens.after(body);
  }

  /** The names in a bracketed list of parameters; none if it has only types. */
  List<String> parameters(int open) {
    int end = tokens.after(open) - 1;
    List<String> names = new ArrayList<>();
    boolean named = false;
    for (int at = open + 1; at < end; at = tokens.find(Kind.COMMA, at, end) + 1) {
      if (tokens.is(at, Kind.NAME)) {
        names.add(tokens.text(at));
        Kind next = tokens.kind(tokens.is(at + 1, Kind.BRACKET) ? tokens.after(at + 1) : at + 1);
        named |= next != Kind.DOT && next != Kind.COMMA && next != Kind.CLOSE;
      }
    }
    return named ? names : List.of();
  }

  /** Visits each part of a declaration, which has brackets if there are several. */
  void specs(int keyword, int end, Spec visitor) {
    boolean group = tokens.is(keyword + 1, Kind.PAREN);
    int to = group ? tokens.after(keyword + 1) - 1 : end;
    int at = keyword + (group ? 2 : 1);
    while (at < to) {
      int next = tokens.find(Kind.SEMICOLON, at, to);
      visitor.visit(at, next);
      at = next + 1;
    }
  }

  /** Takes the tokens of one part of a declaration. */
  interface Spec {
    void visit(int from, int to);
  }

  /** Walks what follows the names in a part of a declaration, and returns their tokens. */
  List<Integer> spec(int from, int to) {
    List<Integer> names = new ArrayList<>();
    int at = from;
    while (at < to && tokens.is(at, Kind.NAME) && (at == from || tokens.is(at - 1, Kind.COMMA))) {
      names.add(at);
      at += tokens.is(at + 1, Kind.COMMA) ? 2 : 1;
    }
    expression(at, to);
    return names;
  }

  private boolean inSignature(int at) {
    return switch (tokens.kind(at)) {
      case BRACE -> tokens.is(at - 1, Kind.MEMBERS);
      case SEMICOLON, COMMA, COLON, ASSIGN, CLOSE, STRING -> false;
      default -> true;
    };
  }

  /** A colon at {@code end} is that of a case, and makes no key. */
  private void name(int at, int end) {
    Kind before = tokens.kind(at - 1);
    if (before == Kind.DOT) {
      if (tokens.is(at - 2, Kind.NAME)
          && !tokens.is(at - 3, Kind.DOT)
          && !locals.contains(tokens.text(at - 2))) {
        listener.qualified(at);
      } else {
        listener.member(at);
      }
      return;
    }
    if (at + 1 < end
        && tokens.is(at + 1, Kind.COLON)
        && (before == Kind.BRACE || before == Kind.COMMA)) {
      listener.member(at);
    }
    if (!locals.contains(tokens.text(at))) {
      listener.bare(at);
    }
  }

  /** {@code inClauses} is what a type switch declares anew after each case. */
  private void block(int open, List<String> inClauses) {
    if (depth == MAX_DEPTH) {
      tooDeep = true;
      return;
    }
    depth++;
    int outer = locals.size();
    int end = tokens.after(open) - 1;
    int at = open + 1;
    while (at < end) {
      if (tokens.is(at, Kind.CASE)) {
        leave(outer);
        int colon = tokens.find(Kind.COLON, at, end);
        simple(at + 1, colon);
        locals.addAll(inClauses);
        at = colon + 1;
      } else {
        at = statement(at, end);
      }
    }
    leave(outer);
    depth--;
  }

  /** Returns the token after it. */
  private int statement(int at, int limit) {
    Kind kind = tokens.kind(at);
    if (kind == Kind.NAME && tokens.is(at + 1, Kind.COLON)) {
      return at + 2;
    }
    if (kind == Kind.CONTROL) {
      return control(at, limit);
    }
    int end = tokens.find(Kind.SEMICOLON, at, limit);
    switch (kind) {
      case BRACE -> block(at, List.of());
      case VAR, CONST, TYPE ->
          specs(
              at, end, (from, to) -> spec(from, to).forEach(name -> locals.add(tokens.text(name))));
      default -> simple(at, end);
    }
    return end + 1;
  }

  /** What ":=" declares is in scope only after the statement. */
  private void simple(int from, int to) {
    int define = tokens.find(Kind.DEFINE, from, to);
    expression(define < to ? define + 1 : from, to);
    for (int at = from; define < to && at < define; at++) {
      if (tokens.is(at, Kind.NAME)) {
        locals.add(tokens.text(at));
      }
    }
  }

  /** Walks an if, for, switch or select, with every else, and returns the token after it. */
  private int control(int keyword, int limit) {
    int outer = locals.size();
    int at = keyword;
    while (true) {
      int body = body(at, limit);
      List<String> inClauses = List.of();
      for (int from = at + 1; from < body; ) {
        int to = tokens.find(Kind.SEMICOLON, from, body);
        int declared = locals.size();
        simple(from, to);
        if (tokens.is(to - 2, Kind.TYPE)) {
          inClauses = List.copyOf(locals.subList(declared, locals.size()));
          leave(declared);
        }
        from = to + 1;
      }
      if (body < limit) {
        block(body, inClauses);
      }
      at = tokens.after(body);
      if (at >= limit || !tokens.is(at, Kind.ELSE)) {
        leave(outer);
        return at;
      }
      at += tokens.is(at + 1, Kind.CONTROL) ? 1 : 0;
    }
  }

  /** The brace that ends a header, in which only a literal that spells out its type has braces. */
  private int body(int keyword, int limit) {
    boolean literal = false;
    boolean function = false;
    for (int at = keyword + 1; at < limit; at = tokens.after(at)) {
      switch (tokens.kind(at)) {
        case FUNC -> function = true;
        case CONTAINER, MEMBERS -> literal = true;
        case BRACKET -> literal |= !tokens.kind(at - 1).endsOperand();
        case PAREN -> literal = false;
        case BRACE -> {
          if (!tokens.is(at - 1, Kind.MEMBERS)) {
            if (!literal && !function) {
              return at;
            }
            literal = false;
            function = false;
          }
        }
        default -> {
          // Nothing else bears on what a brace opens.
        }
      }
    }
    return limit;
  }

  private void leave(int outer) {
    locals.subList(outer, locals.size()).clear();
  }
}
