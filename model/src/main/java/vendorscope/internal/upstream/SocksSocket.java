package vendorscope.internal.upstream;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.Optional;

/**
 * Connects through a SOCKS5 proxy, which also looks up the name. Java's own takes a password only
 * from a setting of the whole process.
 */
final class SocksSocket extends Socket {
  private static final byte VERSION = 5;
  private static final byte NO_PASSWORD = 0;
  private static final byte PASSWORD = 2;
  private static final byte CONNECT = 1;
  private static final byte IPV4 = 1;
  private static final byte NAME = 3;
  private static final byte IPV6 = 4;

  private final WebAddress proxy;

  SocksSocket(WebAddress proxy) {
    super(Proxy.NO_PROXY);
    this.proxy = proxy;
  }

  @Override
  public void connect(SocketAddress target, int timeout) throws IOException {
    super.connect(new InetSocketAddress(proxy.host(), proxy.portInUse()), timeout);
    setSoTimeout(timeout);
    DataInputStream in = new DataInputStream(getInputStream());
    logIn(in);
    askFor((InetSocketAddress) target);
    int status = in.readUnsignedShort() & 0xFF;
    if (status != 0) {
      throw new IOException("the proxy could not connect, with SOCKS error " + status);
    }
    int kind = in.readUnsignedShort() & 0xFF;
    int length = kind == IPV4 ? 4 : kind == IPV6 ? 16 : in.readUnsignedByte();
    in.readFully(new byte[length + Short.BYTES]);
  }

  private void logIn(DataInputStream in) throws IOException {
    Optional<WebAddress.Login> login = proxy.login();
    getOutputStream()
        .write(
            login.isPresent()
                ? new byte[] {VERSION, 2, NO_PASSWORD, PASSWORD}
                : new byte[] {VERSION, 1, NO_PASSWORD});
    if (in.readByte() != VERSION) {
      throw new IOException("the proxy does not speak SOCKS5");
    }
    byte method = in.readByte();
    if (method == NO_PASSWORD) {
      return;
    }
    if (method != PASSWORD || login.isEmpty()) {
      throw new IOException("the proxy asks for a password");
    }
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    message.write(1);
    writeText(message, login.get().user());
    writeText(message, login.get().password());
    message.writeTo(getOutputStream());
    if ((in.readUnsignedShort() & 0xFF) != 0) {
      throw new IOException("the proxy refused the password");
    }
  }

  private void askFor(InetSocketAddress target) throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    message.writeBytes(new byte[] {VERSION, CONNECT, 0});
    Optional<byte[]> ip = Proxies.literal(target.getHostString()).map(InetAddress::getAddress);
    if (ip.isPresent()) {
      message.write(ip.get().length == 4 ? IPV4 : IPV6);
      message.writeBytes(ip.get());
    } else {
      message.write(NAME);
      writeText(message, target.getHostString());
    }
    message.write(target.getPort() >> Byte.SIZE);
    message.write(target.getPort());
    message.writeTo(getOutputStream());
  }

  private static void writeText(ByteArrayOutputStream message, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    if (bytes.length > 0xFF) {
      throw new IOException("a name or password is too long for SOCKS5");
    }
    message.write(bytes.length);
    message.writeBytes(bytes);
  }
}
