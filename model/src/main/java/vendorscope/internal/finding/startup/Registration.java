package vendorscope.internal.finding.startup;

import vendorscope.internal.finding.Site;

/**
 * A name that a package puts into a shared list as the program starts.
 *
 * @param certain false if it happens only under a condition
 */
public record Registration(
    Registry registry, String name, Registry.Effect effect, boolean certain, Site site) {}
