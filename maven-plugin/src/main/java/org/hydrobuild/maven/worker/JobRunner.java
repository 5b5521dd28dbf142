package org.hydrobuild.maven.worker;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProjectHelper;
import org.eclipse.aether.RepositoryException;

/** Runs jobs in a worker, unless they are up to date, and does for the worker what only Maven can. */
public record JobRunner(BuildQueries queries, MavenProjectHelper artifacts, MavenConsole console) {
    /**
     * @param state the folder that keeps what each job last depended on
     * @param recap whether a job that is skipped repeats its outcome in the log
     */
    public void run(Job job, Path state, IdleWorker idle, boolean recap)
            throws IOException, MojoFailureException, MojoExecutionException {
        Path packaged = Path.of(queries.project().getBuild().getOutputDirectory(), "META-INF", "hydro");
        UpToDateCheck check = new UpToDateCheck(state.resolve(job.command() + ".receipt"), job, packaged);
        // A newer snapshot of a tool is found only by resolving it.
        boolean updating = queries.session().getRequest().isUpdateSnapshots();
        Optional<List<Message>> outcome = updating ? Optional.empty() : check.outcome(queries::answer);
        if (outcome.isPresent()) {
            for (Message message : outcome.get()) {
                if (recap || message.kind().equals("attach")) {
                    act(message);
                }
            }
            return;
        }
        check.discard();
        IdleWorker.Started started = idle.take(job);
        if (started == null) {
            started = start(job, queries.project().getBasedir().toPath());
        }
        boolean succeeded = false;
        try {
            for (Path jar : started.classPath()) {
                check.content(jar);
            }
            started.worker().run(job.arguments(), message -> actAndRecord(message, check));
            check.save();
            succeeded = true;
        } finally {
            console.progress("");
            if (succeeded) {
                idle.keep(started);
            } else {
                started.worker().close();
            }
        }
    }

    /** Runs a job that only reports, and so is never up to date. */
    public void runOnce(Job job, Path directory) throws IOException, MojoFailureException, MojoExecutionException {
        try (WorkerProcess worker = start(job, directory).worker()) {
            worker.run(job.arguments(), this::act);
        }
    }

    private IdleWorker.Started start(Job job, Path directory) throws IOException, MojoExecutionException {
        try {
            List<Path> classPath = queries.repositories().classPath(job.setup().dependencies());
            return new IdleWorker.Started(job, new WorkerProcess(job, classPath, directory), classPath);
        } catch (RepositoryException e) {
            throw new MojoExecutionException(
                    "Cannot resolve what hydro:" + job.command() + " needs: " + e.getMessage(), e);
        }
    }

    private Optional<Message> actAndRecord(Message message, UpToDateCheck check) throws IOException {
        Optional<Message> answer = act(message);
        switch (message.kind()) {
            case "property", "artifact", "release" -> check.answer(message, answer.orElseThrow());
            case "content" -> {
                for (String path : message.fields()) {
                    check.content(Path.of(path));
                }
            }
            case "listing" -> check.listing(Path.of(message.field(0)), Integer.parseInt(message.field(1)));
            case "recap" -> check.replay(new Message(message.field(0), message.field(1)));
            case "attach" -> check.replay(message);
            default -> {}
        }
        return answer;
    }

    /** Gives the answer, where the worker waits for one. */
    private Optional<Message> act(Message message) throws IOException {
        Message answer = null;
        switch (message.kind()) {
            case "property", "artifact", "release", "proxies", "names", "tool" -> answer = queries.answer(message);
            case "prompt" -> answer = console.prompt(message.field(0));
            // The worker waits until these are recorded, so a file edited while it is being read counts as changed.
            case "content", "listing" -> answer = new Message("answer");
            case "attach" ->
                artifacts.attachArtifact(
                        queries.project(), message.field(1), message.field(0), new File(message.field(2)));
            case "recap" -> {}
            case "warn" -> console.warn(message.field(0));
            case "progress" -> console.progress(message.field(0));
            default -> console.info(message.field(0));
        }
        return Optional.ofNullable(answer);
    }
}
