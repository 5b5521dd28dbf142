package org.hydrobuild.maven;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.Charset;

/** Puts the worker's questions to the user, unless Maven runs in batch mode or its input has ended. */
final class Prompt {
    private final boolean interactive;
    private final BufferedReader in;
    private final PrintStream out;

    Prompt(boolean interactive, InputStream in, PrintStream out) {
        this.interactive = interactive;
        // What is typed comes in the terminal's own encoding.
        Charset typed = Charset.forName(System.getProperty("native.encoding"));
        this.in = new BufferedReader(new InputStreamReader(in, typed));
        this.out = out;
    }

    Message answer(Message question) throws IOException {
        if (interactive) {
            out.print(question.field(0));
            out.flush();
            String line = in.readLine();
            if (line != null) {
                return new Message("answer", line);
            }
            out.println();
        }
        return new Message("answer");
    }
}
