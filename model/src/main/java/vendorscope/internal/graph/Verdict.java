package vendorscope.internal.graph;

import java.util.List;
import vendorscope.internal.tool.settings.StoredName;
import vendorscope.internal.tool.settings.StoredRule;

/**
 * How a build stands to one rule.
 *
 * @param breaches by importer
 * @param unneeded the exceptions that let nothing through in this build
 */
public record Verdict(StoredRule rule, List<Breach> breaches, List<StoredName> unneeded) {}
