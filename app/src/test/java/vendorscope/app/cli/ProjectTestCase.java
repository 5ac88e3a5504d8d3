package vendorscope.app.cli;

import vendorscope.testing.ProjectFixture;

/** Runs commands on one project in a sandbox. */
abstract class ProjectTestCase extends ProjectFixture implements RunsCommands {}
