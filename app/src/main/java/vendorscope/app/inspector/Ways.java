package vendorscope.app.inspector;

import java.util.Set;
import java.util.function.Consumer;
import vendorscope.app.findings.Grade;
import vendorscope.app.table.QuickFilter;

/** Where the inspector's buttons lead. */
public record Ways(
    Consumer<Set<Grade>> findings,
    Consumer<QuickFilter> table,
    Runnable tour,
    Runnable forbid,
    VulnerabilityCard vulnerabilities) {}
