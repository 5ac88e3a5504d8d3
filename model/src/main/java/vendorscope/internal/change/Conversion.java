package vendorscope.internal.change;

/** A change that may give the project another tool. */
sealed interface Conversion extends Change permits Change.Init, Change.Migrate, Change.Undo {
  @Override
  default boolean converts() {
    return true;
  }
}
