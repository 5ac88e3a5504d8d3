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
    /** Everything that no other card shows. */
    REST,
    /** The project's own modules. */
    OWN,
    OWNER,
    /** A dependency with its copies, and what is behind it. */
    DEPENDENCY,
    /** What the parent alone brings in. */
    BEHIND,
    COPY,
    FOLDER,
    PACKAGE;

    /** Whether it holds several dependencies or modules, and is none of them. */
    boolean group() {
      return this == REST || this == OWN || this == OWNER || this == BEHIND;
    }

    /** Whether it is only part of a copy. */
    boolean insideCopy() {
      return this == FOLDER || this == PACKAGE;
    }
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

  /** The deepest node that holds both. */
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
