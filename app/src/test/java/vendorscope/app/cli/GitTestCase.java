package vendorscope.app.cli;

import vendorscope.testing.GitFixture;

/** Runs commands on an older project whose dependencies are git repositories. */
abstract class GitTestCase extends GitFixture implements RunsCommands {}
