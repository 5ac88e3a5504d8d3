package vendorscope.internal.text;

import java.util.List;

/** The SPDX ids that may be written: those of the licences that libraries come under. */
final class SpdxIds {
  static final List<String> LICENCES =
      words(
          """
          0BSD AFL-1.1 AFL-1.2 AFL-2.0 AFL-2.1 AFL-3.0 AGPL-1.0 AGPL-3.0 AML APL-1.0 APSL-1.0 APSL-1.1
          APSL-1.2 APSL-2.0 Apache-1.0 Apache-1.1 Apache-2.0 Artistic-1.0 Artistic-1.0-Perl
          Artistic-1.0-cl8 Artistic-2.0 BSD-1-Clause BSD-2-Clause BSD-2-Clause-FreeBSD
          BSD-2-Clause-NetBSD BSD-2-Clause-Patent BSD-2-Clause-Views BSD-3-Clause
          BSD-3-Clause-Attribution BSD-3-Clause-Clear BSD-3-Clause-LBNL BSD-3-Clause-Modification
          BSD-3-Clause-No-Military-License BSD-3-Clause-No-Nuclear-License BSD-3-Clause-Open-MPI
          BSD-4-Clause BSD-4-Clause-UC BSD-Protection BSD-Source-Code BSL-1.0 BUSL-1.1 Beerware
          BlueOak-1.0.0 CAL-1.0 CC-PDDC CC0-1.0 CDDL-1.0 CDDL-1.1 CDLA-Permissive-1.0
          CDLA-Permissive-2.0 CDLA-Sharing-1.0 CECILL-2.0 CECILL-2.1 CECILL-B CECILL-C CNRI-Python
          CPAL-1.0 CPL-1.0 CPOL-1.02 Community-Spec-1.0 ECL-2.0 EFL-2.0 EPL-1.0 EPL-2.0 EUPL-1.0
          EUPL-1.1 EUPL-1.2 Elastic-2.0 FSFAP FSFUL FSFULLR FSL-1.1-ALv2 FSL-1.1-MIT FTL Fair FreeImage
          GFDL-1.1 GFDL-1.2 GFDL-1.3 GPL-1.0 GPL-2.0 GPL-3.0 HPND Hippocratic-2.1 ICU IJG IPL-1.0 ISC
          ImageMagick Intel JSON LGPL-2.0 LGPL-2.1 LGPL-3.0 LGPLLR LPL-1.0 LPL-1.02 LPPL-1.3c Libpng
          Linux-OpenIB MIT MIT-0 MIT-CMU MIT-Modern-Variant MIT-advertising MITNFA MPL-1.0 MPL-1.1
          MPL-2.0 MPL-2.0-no-copyleft-exception MS-PL MS-RL MirOS MulanPSL-1.0 MulanPSL-2.0 NAIST-2003
          NASA-1.3 NCSA NPL-1.0 NPL-1.1 NPOSL-3.0 NTP ODC-By-1.0 ODbL-1.0 OFL-1.0 OFL-1.1 OLDAP-2.8
          OSL-1.0 OSL-1.1 OSL-2.0 OSL-2.1 OSL-3.0 OpenSSL PDDL-1.0 PHP-3.0 PHP-3.01 PSF-2.0
          Parity-6.0.0 Parity-7.0.0 PolyForm-Noncommercial-1.0.0 PolyForm-Small-Business-1.0.0
          PostgreSQL Python-2.0 Python-2.0.1 QPL-1.0 RPL-1.1 RPL-1.5 RPSL-1.0 Ruby SGI-B-2.0 SISSL
          SSPL-1.0 SUL-1.0 SimPL-2.0 Sleepycat TCL UPL-1.0 Unicode-3.0 Unicode-DFS-2015
          Unicode-DFS-2016 Unicode-TOU Unlicense Vim W3C W3C-19980720 W3C-20150513 WTFPL Watcom-1.0 X11
          Xnet ZPL-1.1 ZPL-2.0 ZPL-2.1 Zend-2.0 Zlib blessing bzip2-1.0.6 curl libpng-2.0 libtiff
          zlib-acknowledgement
          CC-BY-1.0 CC-BY-2.0 CC-BY-2.5 CC-BY-3.0 CC-BY-4.0
          CC-BY-SA-1.0 CC-BY-SA-2.0 CC-BY-SA-2.5 CC-BY-SA-3.0 CC-BY-SA-4.0
          CC-BY-ND-1.0 CC-BY-ND-2.0 CC-BY-ND-2.5 CC-BY-ND-3.0 CC-BY-ND-4.0
          CC-BY-NC-1.0 CC-BY-NC-2.0 CC-BY-NC-2.5 CC-BY-NC-3.0 CC-BY-NC-4.0
          CC-BY-NC-SA-1.0 CC-BY-NC-SA-2.0 CC-BY-NC-SA-2.5 CC-BY-NC-SA-3.0 CC-BY-NC-SA-4.0
          CC-BY-NC-ND-1.0 CC-BY-NC-ND-2.0 CC-BY-NC-ND-2.5 CC-BY-NC-ND-3.0 CC-BY-NC-ND-4.0
          """);

  /** Licences that SPDX has no id for, and that are recognised all the same. */
  static final List<String> REFERENCES =
      words(
          """
          Commons-Clause Confluent-Community-1.0 Elastic-1.0 FSL-1.0-ALv2 FSL-1.0-MIT
          PolyForm-Free-Trial-1.0.0 PolyForm-Internal-Use-1.0.0 PolyForm-Perimeter-1.0.0
          PolyForm-Perimeter-1.0.1 PolyForm-Shield-1.0.0 PolyForm-Strict-1.0.0 RSAL-2.0
          """);

  static final List<String> EXCEPTIONS =
      words(
          """
          Autoconf-exception-3.0 Bison-exception-2.2 Classpath-exception-2.0 Font-exception-2.0
          GCC-exception-2.0 GCC-exception-3.1 GPL-3.0-linking-exception GPL-CC-1.0
          LGPL-3.0-linking-exception LLVM-exception Linux-syscall-note OCaml-LGPL-linking-exception
          Swift-exception Universal-FOSS-exception-1.0 WxWindows-exception-3.1 eCos-exception-2.0
          """);

  private SpdxIds() {}

  private static List<String> words(String text) {
    return List.of(text.strip().split("\\s+"));
  }
}
