package vendorscope.internal.comparison;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.finding.Finding;
import vendorscope.internal.graph.Duplicate;
import vendorscope.internal.library.Licence;
import vendorscope.internal.save.Note;
import vendorscope.internal.version.ApiHint;
import vendorscope.internal.vulnerability.Vulnerability;

/**
 * One thing that is worth knowing of a row, or of the whole change. {@link RemarkWords} puts it in
 * words.
 */
public sealed interface Remark {
  /** The worst first. Among those of one concern, the kind that is declared first here. */
  Comparator<Remark> WORST_FIRST =
      Comparator.comparing(Remark::concern).thenComparingInt(remark -> RemarkWords.rank(remark));

  Concern concern();

  /** Where the team's rules are newly broken. */
  record Breach(List<Finding> found) implements Remark {
    @Override
    public Concern concern() {
      return Concern.BROKEN;
    }
  }

  /** Vulnerabilities that come, or whose packages the build now imports. */
  record Vulnerable(List<Vulnerability> gained) implements Remark {
    @Override
    public Concern concern() {
      return gained.stream().anyMatch(each -> each.level() != Vulnerability.Level.REQUIRED)
          ? Concern.BROKEN
          : Concern.WORTH_A_LOOK;
    }
  }

  /** A finding that comes. */
  record Gained(Finding finding) implements Remark {
    @Override
    public Concern concern() {
      return switch (finding.severity()) {
        case ERROR -> Concern.BROKEN;
        case WARNING -> Concern.WORTH_A_LOOK;
        case NOTE -> Concern.NONE;
      };
    }
  }

  /** How the API differs. {@code places} are the uses that may break, each as FILE:LINE. */
  record Api(ApiHint hint, List<String> places) implements Remark {
    @Override
    public Concern concern() {
      return places.isEmpty()
          ? Concern.NONE
          : hint.summary().kind() == ApiHint.Summary.Kind.BREAKS
              ? Concern.BROKEN
              : Concern.WORTH_A_LOOK;
    }
  }

  /** Its author has retracted the new version. */
  record Retracted(String reason) implements Remark {
    @Override
    public Concern concern() {
      return Concern.WORTH_A_LOOK;
    }
  }

  /** Its license on each side; null where it is absent. */
  record License(@Nullable Licence from, @Nullable Licence to) implements Remark {
    public boolean changes() {
      return from != null && to != null && from.read() && to.read() && !from.id().equals(to.id());
    }

    public boolean comes() {
      return from == null && to != null && to.read();
    }

    @Override
    public Concern concern() {
      return changes() || (comes() && to != null && to.family() != Licence.Family.PERMISSIVE)
          ? Concern.WORTH_A_LOOK
          : Concern.NONE;
    }
  }

  /**
   * It moves to a lower version. {@code because} has the rows of which its earlier version requires
   * more than they now are.
   */
  record Downgrade(List<String> because) implements Remark {
    @Override
    public Concern concern() {
      return Concern.WORTH_A_LOOK;
    }
  }

  /** Its code now comes from a fork or a folder. */
  record Fork(String source) implements Remark {
    @Override
    public Concern concern() {
      return Concern.WORTH_A_LOOK;
    }
  }

  /**
   * Its files have changed, though its version has not. That is as it should be in a {@code folder}
   * that replaces it.
   */
  record Edited(boolean folder) implements Remark {
    @Override
    public Concern concern() {
      return folder ? Concern.NONE : Concern.WORTH_A_LOOK;
    }
  }

  /** The modules of the repository in which it moves. */
  record InModules(List<String> modules) implements Remark {
    @Override
    public Concern concern() {
      return Concern.NONE;
    }
  }

  /** The new modules that come with it. {@code lines} is null until those have been counted. */
  record Brings(List<String> modules, @Nullable Long lines) implements Remark {
    @Override
    public Concern concern() {
      return Concern.WORTH_A_LOOK;
    }
  }

  /** What its packages in the build newly import of os/exec, net, unsafe, plugin and cgo. */
  record Imports(List<String> paths) implements Remark {
    @Override
    public Concern concern() {
      return Concern.WORTH_A_LOOK;
    }
  }

  /** The project's go line moves; on a row, because that needs it. */
  record GoLine(String from, String to) implements Remark {
    @Override
    public Concern concern() {
      return Concern.WORTH_A_LOOK;
    }
  }

  /** A duplicate that comes or goes. */
  record Copies(Duplicate duplicate, boolean gained) implements Remark {
    @Override
    public Concern concern() {
      return !gained ? Concern.PASSED : duplicate.majors() ? Concern.NONE : Concern.WORTH_A_LOOK;
    }
  }

  /** What planning had to say. */
  record Said(Note note) implements Remark {
    @Override
    public Concern concern() {
      return note.kind() == Note.Kind.PASSED ? Concern.PASSED : Concern.WORTH_A_LOOK;
    }
  }

  /** It is pinned, or its pin moves or gets another reason. */
  record Pinned(@Nullable String reason) implements Remark {
    @Override
    public Concern concern() {
      return Concern.PINNED;
    }
  }

  /** Its pin goes. */
  record Unpinned(@Nullable String reason) implements Remark {
    @Override
    public Concern concern() {
      return Concern.NONE;
    }
  }

  /** Why a finding is accepted. */
  record Acceptance(String reason) implements Remark {
    @Override
    public Concern concern() {
      return Concern.NONE;
    }
  }

  /** Vulnerabilities that go. */
  record Cured(List<Vulnerability> fixed) implements Remark {
    @Override
    public Concern concern() {
      return Concern.PASSED;
    }
  }

  /** A finding that goes. */
  record Lost(Finding finding) implements Remark {
    @Override
    public Concern concern() {
      return Concern.PASSED;
    }
  }

  /** Why it stops short of the newest version. */
  record HeldBack(String reason) implements Remark {
    @Override
    public Concern concern() {
      return Concern.NONE;
    }
  }

  /** The manifest asks for something else, though the code stays. */
  record Asks(String from, String to) implements Remark {
    @Override
    public Concern concern() {
      return Concern.NONE;
    }
  }

  /** How many lines are added to or removed from the files that the build compiles or embeds. */
  record Lines(long count) implements Remark {
    @Override
    public Concern concern() {
      return Concern.NONE;
    }
  }
}
