package vendorscope.internal.upstream;

import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.FileChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.List;
import org.eclipse.jgit.transport.sshd.agent.AbstractConnector;
import org.eclipse.jgit.transport.sshd.agent.Connector;
import org.eclipse.jgit.transport.sshd.agent.ConnectorFactory;
import org.jspecify.annotations.Nullable;
import vendorscope.internal.machine.Environment;

/** Lets JGit sign with the user's ssh agent: a socket, or OpenSSH's pipe on Windows. */
record SshAgent(Environment environment)
    implements ConnectorFactory, ConnectorFactory.ConnectorDescriptor {
  private static final String VARIABLE = "SSH_AUTH_SOCK";
  private static final String WINDOWS_PIPE = "\\\\.\\pipe\\openssh-ssh-agent";

  @Override
  public Connector create(@Nullable String identityAgent, File home) {
    boolean usual =
        identityAgent == null || identityAgent.isEmpty() || identityAgent.equals(VARIABLE);
    return new Connection(
        usual
            ? environment.get(VARIABLE).orElse(Environment.windows() ? WINDOWS_PIPE : "")
            : requireNonNull(identityAgent));
  }

  @Override
  public boolean isSupported() {
    return true;
  }

  @Override
  public String getName() {
    return "ssh-agent";
  }

  @Override
  public Collection<ConnectorDescriptor> getSupportedConnectors() {
    return List.of(this);
  }

  @Override
  public ConnectorDescriptor getDefaultConnector() {
    return this;
  }

  @Override
  public String getIdentityAgent() {
    return VARIABLE;
  }

  @Override
  public String getDisplayName() {
    return getName();
  }

  private static final class Connection extends AbstractConnector {
    private final String address;
    private @Nullable ByteChannel channel;

    Connection(String address) {
      this.address = address;
    }

    /** An agent that is not there is no error: the key files come next. */
    @Override
    public boolean connect() {
      try {
        if (channel == null && !address.isEmpty()) {
          channel =
              Environment.windows()
                  ? FileChannel.open(
                      Path.of(address), StandardOpenOption.READ, StandardOpenOption.WRITE)
                  : SocketChannel.open(UnixDomainSocketAddress.of(address));
        }
        return channel != null;
      } catch (IOException | InvalidPathException e) {
        return false;
      }
    }

    @Override
    public byte[] rpc(byte command, byte[] message) throws IOException {
      prepareMessage(command, message);
      ByteBuffer request = ByteBuffer.wrap(message);
      while (request.hasRemaining()) {
        requireNonNull(channel).write(request);
      }
      return read(toLength(command, read(Integer.BYTES)));
    }

    @Override
    public void close() throws IOException {
      if (channel != null) {
        channel.close();
      }
    }

    private byte[] read(int length) throws IOException {
      ByteBuffer reply = ByteBuffer.allocate(length);
      while (reply.hasRemaining()) {
        if (requireNonNull(channel).read(reply) < 0) {
          throw new EOFException("the ssh agent closed the connection");
        }
      }
      return reply.array();
    }
  }
}
