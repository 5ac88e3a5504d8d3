package vendorscope.internal.upstream;

import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.lib.EmptyProgressMonitor;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.transport.FetchConnection;
import org.eclipse.jgit.transport.RefSpec;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.TagOpt;
import org.eclipse.jgit.transport.Transport;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.UrlConfig;
import org.eclipse.jgit.transport.sshd.SshdSessionFactory;
import org.eclipse.jgit.transport.sshd.SshdSessionFactoryBuilder;
import vendorscope.internal.machine.Environment;
import vendorscope.internal.project.ChangeException;
import vendorscope.internal.project.Failures;
import vendorscope.internal.project.Progress;
import vendorscope.internal.project.Words;

/** Talks to a git repository over https, ssh or the file system, as the user. */
final class GitConnection {
  private static final int TIMEOUT_SECONDS = 60;
  private static final List<RefSpec> EVERYTHING =
      List.of(new RefSpec("+refs/heads/*:refs/heads/*"), new RefSpec("+refs/tags/*:refs/tags/*"));

  private interface Exchange<T> {
    T over(Transport transport) throws IOException;
  }

  private final Repository cache;
  private final Remote remote;
  private final Environment environment;
  private final Progress progress;

  GitConnection(Repository cache, Remote named, Environment environment, Progress progress) {
    this.cache = cache;
    // The user's url.<base>.insteadOf rules come first: they decide whether this is the network.
    this.remote =
        new Remote(named.dependency(), new UrlConfig(cache.getConfig()).replace(named.url()));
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
    return exchange(
        transport -> {
          try (FetchConnection connection = transport.openFetch()) {
            return List.copyOf(connection.getRefs());
          }
        });
  }

  void fetch() {
    progress.report("Fetching " + remote);
    exchange(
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
              EVERYTHING);
        });
  }

  private <T> T exchange(Exchange<T> exchange) {
    if (!allowed()) {
      throw new ChangeException(
          remote.dependency()
              + " would have to be fetched from "
              + remote
              + ", but Vendorscope is offline.");
    }
    try (Transport transport = Transport.open(cache, address());
        SshdSessionFactory ssh = transport instanceof SshTransport ? sshAsUser() : null) {
      if (transport instanceof SshTransport secure) {
        secure.setSshSessionFactory(ssh);
      }
      transport.setTimeout(local() ? 0 : TIMEOUT_SECONDS);
      transport.setCredentialsProvider(
          new GitCredentials(environment, cache.getDirectory().toPath(), progress));
      return exchange.over(transport);
    } catch (IOException | URISyntaxException e) {
      progress.checkCancelled();
      String cause = Words.withoutCredentials(Failures.describe(e)).replace(remote + ": ", "");
      throw new ChangeException(
          "Cannot reach the repository of "
              + remote.dependency()
              + " at "
              + remote
              + ": "
              + cause
              + ". Check the address, the network and your access, or set a mirror in glide's"
              + " mirrors.yaml.",
          e);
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
        .build(null);
  }
}
