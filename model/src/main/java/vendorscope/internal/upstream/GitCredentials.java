package vendorscope.internal.upstream;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.URIish;

/** Gets a user name and password from the user's git credential helper, and never prompts. */
final class GitCredentials extends CredentialsProvider {
  private final InstalledGit git;

  GitCredentials(InstalledGit git) {
    this.git = git;
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  @Override
  public boolean supports(CredentialItem... items) {
    return Arrays.stream(items)
        .allMatch(
            item ->
                item instanceof CredentialItem.Username || item instanceof CredentialItem.Password);
  }

  @Override
  public boolean get(URIish uri, CredentialItem... items) {
    if (!supports(items) || uri.getScheme() == null || !uri.getScheme().startsWith("http")) {
      return false;
    }
    Map<String, String> answer = fill(uri);
    String password = answer.get("password");
    if (password == null) {
      return false;
    }
    for (CredentialItem item : items) {
      if (item instanceof CredentialItem.Username name) {
        name.setValue(answer.getOrDefault("username", ""));
      } else if (item instanceof CredentialItem.Password secret) {
        secret.setValue(password.toCharArray());
      }
    }
    return true;
  }

  private Map<String, String> fill(URIish uri) {

    String url = uri.toASCIIString();
    if (url.chars().anyMatch(Character::isISOControl)) {
      return Map.of();
    }
    try {
      String out = git.run("url=" + url + "\n\n", List.of("credential", "fill"));
      return out.lines()
          .map(line -> line.split("=", 2))
          .filter(pair -> pair.length == 2)
          .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1], (first, last) -> last));
    } catch (IOException e) {
      return Map.of();
    }
  }
}
