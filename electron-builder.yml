# `npm run dist`. src-main/installation.ts finds the parts where this file puts them.
appId: org.leeway.Studio
productName: Leeway
icon: resources/icon.svg
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null

directories:
  buildResources: resources
  output: dist

# The bundles hold every library, so there is no node_modules to ship or to rebuild.
npmRebuild: false
files:
  - out/main
  - out/preload
  - out/renderer
  - resources/icon.png
  - '!out/*/licences.json'
  - '!out/main/*.cache'
  - '!node_modules'
# A thread loads the worker, the chunks that it shares and the WebAssembly solver from real files.
asarUnpack:
  - out/main/*
  - '!out/main/electron.*'
extraResources:
  - from: LICENSE
    to: LICENCE.txt

# A source that is missing from `extraResources` only warns, so the first hook checks the solver.
beforePack: ./scripts/packaging.js
afterPack: ./scripts/packaging.js

extraMetadata:
  # Leeway has no home page, and a deb is not built without the field.
  homepage: ''

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Leeway has no cookies, and their key would make the system ask for the user's keychain.
  enableCookieEncryption: false
  # Changing a fuse breaks the signature, and Apple's processors run nothing without one.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: leeway
    name: Leeway project
    description: Leeway project
    mimeType: application/x-leeway
    rank: Owner

linux:
  target: [AppImage, deb]
  # The deb links this name into /usr/bin, and `leeway` is the command line.
  executableName: leeway-studio
  syncDesktopName: true
  category: Science;Engineering
  synopsis: Design studio for verified controllers
  maintainer: The Leeway authors
  extraResources:
    - from: solvers/bin/leeway-sat
      to: solvers/leeway-sat

toolsets:
  # The static runtime. The default one needs libfuse2, which Ubuntu 24.04 does not install.
  appimage: 1.0.3

appImage:
  # Whatever the toolset's default is, the menu entry must not turn the sandbox off.
  executableArgs: []

win:
  target: nsis
  extraResources:
    - from: solvers/bin/leeway-sat.exe
      to: solvers/leeway-sat.exe

nsis:
  oneClick: false
  # electron-builder supports file associations only in an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target: dmg
  category: public.app-category.developer-tools
  extraResources:
    - from: solvers/bin/leeway-sat
      to: solvers/leeway-sat
