package org.geomis.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "completion",
        description = "Prints the script that completes mis in bash and zsh.",
        footer = {"%nExample:", "  source <(mis completion)"})
final class CompletionCommand implements Subcommand {
    private final Terminal terminal;
    private final CommandLine commands;

    CompletionCommand(Terminal terminal, CommandLine commands) {
        this.terminal = terminal;
        this.commands = commands;
    }

    @Override
    public int run() {
        terminal.out().write(AutoComplete.bash("mis", commands) + "\n");
        return Main.OK;
    }
}
