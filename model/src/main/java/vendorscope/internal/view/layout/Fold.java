package vendorscope.internal.view.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.project.GoPackage;

/** A node of the tree along which packages fold into cards. */
final class Fold {
  /** From the widest to the narrowest. */
  enum Kind {
    COPY,
    FOLDER,
    PACKAGE
  }

  final Kind kind;
  final String key;
  final String name;
  final @Nullable Fold parent;
  final int depth;
  final List<Fold> children = new ArrayList<>();

  /** Every package at or below this node. */
  final List<GoPackage> packages = new ArrayList<>();

  Fold(Kind kind, String key, String name, @Nullable Fold parent) {
    this.kind = kind;
    this.key = key;
    this.name = name;
    this.parent = parent;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** This node, then those above it. */
  Stream<Fold> upwards() {
    return Stream.iterate(this, Objects::nonNull, fold -> fold.parent);
  }

  /** The deepest node that holds both, which have to lie in one copy. */
  Fold common(Fold other) {
    Fold a = this;
    Fold b = other;
    while (!a.equals(b)) {
      if (a.depth >= b.depth) {
        a = requireNonNull(a.parent);
      } else {
        b = requireNonNull(b.parent);
      }
    }
    return a;
  }
}
