package org.geomis.cli;

/** A command whose options have been parsed into it. */
interface Subcommand {
    /** Does the work, and returns the exit status. */
    int run();
}
