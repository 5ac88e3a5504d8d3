package vendorscope.internal.project;

import java.util.List;

/** What advice can ask for, other than one change whose parts are all known. */
public sealed interface Action extends Advice.Step {

  <T> T accept(Visitor<T> visitor);

  /** Handles each kind. No method has a default, so none can be forgotten. */
  interface Visitor<T> {
    T showWhy(ShowWhy action);

    T chooseVersion(ChooseVersion action);

    T chooseReplacement(ChooseReplacement action);

    T compareReplaced(CompareReplaced action);

    T setMirror(SetMirror action);

    T fix(Fix action);

    T together(Together action);

    T onProject(OnProject action);
  }

  /** Shows what imports a dependency. */
  record ShowWhy(String dependency) implements Action {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.showWhy(this);
    }
  }

  /** Has the user choose a version, to pin it or only to use it. */
  record ChooseVersion(String dependency, boolean pin) implements Action {
    public static ChooseVersion toPin(String dependency) {
      return new ChooseVersion(dependency, true);
    }

    public static ChooseVersion toUse(String dependency) {
      return new ChooseVersion(dependency, false);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.chooseVersion(this);
    }
  }

  /** Has the user name a folder or a fork to replace a module with. */
  record ChooseReplacement(String dependency) implements Action {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.chooseReplacement(this);
    }
  }

  /** Shows how the folder or fork that replaces a module differs from the original. */
  record CompareReplaced(String dependency) implements Action {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.compareReplaced(this);
    }
  }

  /** Has the user give another address for a repository. */
  record SetMirror(String original) implements Action {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.setMirror(this);
    }
  }

  /**
   * Makes the changes that fix some findings.
   *
   * @param kind as check prints it
   * @param subject a finding's subject or its dependency; "" for all of that kind
   */
  record Fix(String kind, String subject) implements Action {
    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.fix(this);
    }
  }

  /** Makes several changes of one kind in one save. */
  record Together(List<? extends Advice.Step> changes) implements Action {
    public Together {
      changes = List.copyOf(changes);
    }

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.together(this);
    }
  }

  /** The actions that concern the whole project. */
  enum OnProject implements Action {
    CHECK_BUILD,
    /** Lets go fetch the Go that the project asks for, for Vendorscope's own runs of it. */
    DOWNLOAD_GO,
    /** Fetches the vulnerability database, and scans the project. */
    FETCH_VULNERABILITIES,
    /** Looks up the versions of every dependency. */
    FETCH_VERSIONS,
    /** Vendors what is only in GOPATH. */
    ADD_EXTERNAL,
    REMOVE_UNUSED,
    OPEN_ALL_MODULES;

    @Override
    public <T> T accept(Visitor<T> visitor) {
      return visitor.onProject(this);
    }
  }
}
