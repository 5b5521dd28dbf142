package org.hydrobuild.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.eclipse.aether.RepositoryException;

/** Runs jobs in a worker, unless their receipts show that there is nothing to do. */
record Runner(Path state, Answers answers, Standby standby, BuildLog log) {

    /** A file to publish beside the jar. */
    record Attachment(String classifier, String type, Path file) {}

    /** @param recap whether a job that is skipped repeats its outcome in the log */
    List<Attachment> run(Job job, boolean recap) throws IOException, MojoFailureException, MojoExecutionException {
        Path packaged = Path.of(answers.project().getBuild().getOutputDirectory(), "META-INF", "hydro");
        Receipt receipt = new Receipt(state.resolve(job.command() + ".receipt"), job, packaged);
        List<Attachment> attachments = new ArrayList<>();
        // A newer snapshot of a tool is found only by resolving it.
        boolean updating = answers.session().getRequest().isUpdateSnapshots();
        Optional<List<Message>> outcome = updating ? Optional.empty() : receipt.redeem(answers);
        if (outcome.isPresent()) {
            for (Message message : outcome.get()) {
                if (recap || message.kind().equals("attach")) {
                    act(message, attachments);
                }
            }
            return attachments;
        }
        receipt.discard();
        Optional<Standby.Ready> waiting = standby.take(job);
        Standby.Ready ready = waiting.isPresent()
                ? waiting.get()
                : start(job, answers.project().getBasedir().toPath());
        boolean succeeded = false;
        try {
            for (Path jar : ready.classPath()) {
                receipt.content(jar);
            }
            ready.worker().run(job.arguments(), message -> hear(message, receipt, attachments));
            receipt.save();
            succeeded = true;
        } finally {
            log.progress("");
            if (succeeded) {
                standby.keep(job, ready);
            } else {
                ready.worker().close();
            }
        }
        return attachments;
    }

    /** Runs a job that only reports, and keeps no receipt of it. */
    void runOnce(Job job) throws IOException, MojoFailureException, MojoExecutionException {
        try (Worker worker = start(job, state).worker()) {
            Prompt prompt = new Prompt(answers.session().getRequest().isInteractiveMode(), System.in, System.out);
            worker.run(job.arguments(), message -> {
                if (message.kind().equals("prompt")) {
                    return Optional.of(prompt.answer(message));
                }
                if (message.kind().equals("artifact") || message.kind().equals("release")) {
                    return Optional.of(answers.answer(message));
                }
                act(message, new ArrayList<>());
                return Optional.empty();
            });
        }
    }

    private Standby.Ready start(Job job, Path directory) throws IOException, MojoExecutionException {
        try {
            List<Path> classPath = answers.repositories().classPath(job.tools().dependencies());
            return new Standby.Ready(new Worker(job, classPath, directory), classPath);
        } catch (RepositoryException e) {
            throw new MojoExecutionException(
                    "Cannot resolve what hydro:" + job.command() + " needs: " + e.getMessage(), e);
        }
    }

    private Optional<Message> hear(Message message, Receipt receipt, List<Attachment> attachments) throws IOException {
        switch (message.kind()) {
            case "property", "artifact", "release" -> {
                Message answer = answers.answer(message);
                receipt.answer(message, answer);
                return Optional.of(answer);
            }
            case "proxies", "names", "tool" -> {
                return Optional.of(answers.answer(message));
            }
            // The worker waits for these two, so that a file edited while it is being read counts as changed.
            case "content" -> {
                for (String path : message.fields()) {
                    receipt.content(Path.of(path));
                }
                return Optional.of(new Message("answer"));
            }
            case "listing" -> {
                receipt.listing(Path.of(message.field(0)), Integer.parseInt(message.field(1)));
                return Optional.of(new Message("answer"));
            }
            case "recap" -> receipt.replay(new Message(message.field(0), message.field(1)));
            case "attach" -> {
                receipt.replay(message);
                act(message, attachments);
            }
            default -> act(message, attachments);
        }
        return Optional.empty();
    }

    private void act(Message message, List<Attachment> attachments) {
        switch (message.kind()) {
            case "attach" ->
                attachments.add(new Attachment(message.field(0), message.field(1), Path.of(message.field(2))));
            // A job that keeps no receipt is never skipped, so it has nothing to repeat.
            case "recap" -> {}
            case "warn" -> log.warn(message.field(0));
            case "progress" -> log.progress(message.field(0));
            default -> log.info(message.field(0));
        }
    }
}
