package vendorscope.internal.proposal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vendorscope.internal.finding.rules.NewBreaches;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.save.SavePlan;
import vendorscope.internal.save.Saver;
import vendorscope.internal.save.TextEdit;

/** A proposal's plan, ready to be shown and saved. */
public final class PreparedPlan implements AutoCloseable {
  private final SavePlan plan;
  private final Consequences consequences;
  private final NewBreaches breaches;
  private final Environment environment;
  private final Runnable onClose;
  private final AtomicBoolean closed = new AtomicBoolean();

  /** How many share the plan and have not been closed. */
  private final AtomicInteger holders;

  PreparedPlan(
      SavePlan plan,
      Consequences consequences,
      NewBreaches breaches,
      Environment environment,
      Runnable onClose) {
    this(plan, consequences, breaches, environment, onClose, new AtomicInteger());
  }

  private PreparedPlan(
      SavePlan plan,
      Consequences consequences,
      NewBreaches breaches,
      Environment environment,
      Runnable onClose,
      AtomicInteger holders) {
    this.holders = holders;
    holders.incrementAndGet();
    this.plan = plan;
    this.consequences = consequences;
    this.breaches = breaches;
    this.environment = environment;
    this.onClose = onClose;
  }

  /** The same for another holder, who closes it. */
  public PreparedPlan another() {
    return new PreparedPlan(plan, consequences, breaches, environment, onClose, holders);
  }

  /** Its notes include those of the consequences. */
  public SavePlan plan() {
    return plan;
  }

  public Consequences consequences() {
    return consequences;
  }

  /** The plan has a question for each. */
  public NewBreaches breaches() {
    return breaches;
  }

  /** A unified diff of every file that has one. */
  public String diff() {
    return Stream.concat(
            plan.texts().stream(),
            plan.vendorEdits().stream().flatMap(edit -> plan.previewOf(edit).stream()))
        .map(TextEdit::diff)
        .collect(Collectors.joining());
  }

  /** Writes all of it or none. {@code consent} answers the plan's questions. */
  public void save(boolean consent) {
    new Saver(environment).save(plan, consent);
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true) && holders.decrementAndGet() == 0) {
      plan.close();
      onClose.run();
    }
  }
}
