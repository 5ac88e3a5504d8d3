package vendorscope.app.inspector;

import java.util.Set;
import java.util.function.Consumer;
import vendorscope.app.findings.Grade;
import vendorscope.app.table.QuickFilter;

/** Where the buttons of the project's page lead. */
public record Ways(
    Consumer<Set<Grade>> findings,
    Consumer<QuickFilter> table,
    Runnable tour,
    VulnerabilityCard vulnerabilities) {}
