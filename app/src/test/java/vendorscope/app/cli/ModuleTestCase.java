package vendorscope.app.cli;

import vendorscope.testing.ModuleFixture;

/** Runs commands on modules that are written in a line each. */
abstract class ModuleTestCase extends ModuleFixture implements RunsCommands {}
