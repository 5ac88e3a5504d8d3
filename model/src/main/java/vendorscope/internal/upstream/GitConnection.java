package vendorscope.internal.upstream;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.FetchResult;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.TransportHttp;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.sshd.SshdSessionFactory;
import org.eclipse.jgit.transport.sshd.SshdSessionFactoryBuilder;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;

/**
 * Talks to a git repository over https, ssh or the file system, as the user. JGit does that, unless
 * a setting needs the installed git.
 */
final class GitConnection {
  private static final int TIMEOUT_SECONDS = 60;
  private static final List<RefSpec> EVERYTHING =
      List.of(new RefSpec("+refs/heads/*:refs/heads/*"), new RefSpec("+refs/tags/*:refs/tags/*"));

  private interface Exchange<T> {
    T over(Transport transport) throws IOException;
  }

  private interface Attempt<T> {
    T run() throws IOException, URISyntaxException;
  }

  private final Repository cache;
  private final Remote remote;
  private final Environment environment;
  private final Progress progress;
  private final GitSettings settings;
  private final InstalledGit git;

  GitConnection(
      Repository cache, Remote named, Path project, Environment environment, Progress progress) {
    settings = new GitSettings(environment, project, named.url());
    git =
        new InstalledGit(
            cache.getDirectory().toPath(), named.url(), settings, environment, progress);
    this.cache = cache;
    // The user's url.<base>.insteadOf rules come first: they decide whether this is the network.
    this.remote =
        new Remote(
            named.dependency(), settings.address(), named.vcs(), named.folder(), named.home());
    this.environment = environment;
    this.progress = progress;
  }

  boolean local() {
    return remote.local();
  }

  boolean allowed() {
    return local() || !environment.offline();
  }

  /** The branches and tags, without fetching any code. */
  Collection<Ref> refs() {
    if (settings.beyondJgit().isPresent()) {
      return attempt(git::refs);
    }
    return exchange(
        transport -> {
          try (FetchConnection connection = transport.openFetch()) {
            return List.copyOf(connection.getRefs());
          }
        });
  }

  /** Fetches every branch and tag, and returns the repository's HEAD. */
  Optional<Ref> fetch() {
    if (allowed()) {
      progress.announce("Fetching " + remote);
    }
    if (settings.beyondJgit().isPresent()) {
      return attempt(
          () -> {
            git.fetch(EVERYTHING);
            return git.refs().stream()
                .filter(ref -> ref.getName().equals(Constants.HEAD))
                .findFirst();
          });
    }
    return Optional.ofNullable(fetch(EVERYTHING).getAdvertisedRef(Constants.HEAD));
  }

  /** Asks for one commit by its id, which not every server allows. */
  void fetchLoose(String id) {
    try {
      List<RefSpec> wanted = List.of(new RefSpec(id + ":refs/kept/" + id));
      if (settings.beyondJgit().isPresent()) {
        attempt(
            () -> {
              git.fetch(wanted);
              return id;
            });
      } else {
        fetch(wanted);
      }
    } catch (ChangeException e) {
      progress.checkCancelled();
    }
  }

  private FetchResult fetch(List<RefSpec> wanted) {
    return exchange(
        transport -> {
          transport.setRemoveDeletedRefs(true);
          transport.setTagOpt(TagOpt.NO_TAGS);
          return transport.fetch(
              new EmptyProgressMonitor() {
                @Override
                public boolean isCancelled() {
                  return progress.cancelled();
                }
              },
              wanted,
              Constants.HEAD);
        });
  }

  private <T> T attempt(Attempt<T> attempt) {
    if (!allowed()) {
      throw remote.offline();
    }
    try {
      return attempt.run();
    } catch (IOException | URISyntaxException e) {
      progress.checkCancelled();
      throw remote.unreachable(Failures.describe(e), e);
    }
  }

  private <T> T exchange(Exchange<T> exchange) {
    return attempt(() -> withJgit(exchange));
  }

  private <T> T withJgit(Exchange<T> exchange) throws IOException, URISyntaxException {
    try (Transport transport = Transport.open(cache, address());
        SshdSessionFactory ssh = transport instanceof SshTransport ? sshAsUser() : null;
        WebClient web =
            transport instanceof TransportHttp
                ? new WebClient(environment, Duration.ofSeconds(TIMEOUT_SECONDS), true, progress)
                : null) {
      if (transport instanceof SshTransport secure) {
        secure.setSshSessionFactory(ssh);
      }
      if (transport instanceof TransportHttp http && web != null) {
        http.setHttpConnectionFactory(GitRequest.sentBy(web));
      }
      transport.setTimeout(local() ? 0 : TIMEOUT_SECONDS);
      transport.setCredentialsProvider(new GitCredentials(git));
      return exchange.over(transport);
    }
  }

  private URIish address() throws URISyntaxException {
    return local() && !remote.url().startsWith("file:")
        ? new URIish().setPath(remote.url())
        : new URIish(remote.url());
  }

  private SshdSessionFactory sshAsUser() {
    return new SshdSessionFactoryBuilder()
        .setHomeDirectory(environment.home().toFile())
        .setSshDirectory(environment.home().resolve(".ssh").toFile())
        .setConnectorFactory(new SshAgent(environment))
        .build(null);
  }
}
