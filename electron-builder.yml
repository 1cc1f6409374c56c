appId: org.kaypaint.editor
productName: KayPaint
copyright: Copyright 2026 The KayPaint contributors
directories:
  output: release
  buildResources: assets
files:
  - out/node/**
  - out/preload/**
  - out/renderer/**
# Where they can be read without starting the app. A file that is named here is left out of `files`.
extraResources:
  - { from: LICENSE, to: LICENSE.txt }
  - { from: out/library/third-party-notices.txt, to: third-party-notices.txt }
icon: assets/icon.png
# serialport ships its binaries for every system, built against the stable Node-API.
npmRebuild: false
publish: null
artifactName: ${productName}-${version}-${os}-${arch}.${ext}

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  # KayPaint keeps no cookies, and on a Mac this fuse asks for the keychain.
  enableCookieEncryption: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

# Windows shows the description, and the others the name.
fileAssociations:
  - ext: kaypaint
    name: KayPaint document
    description: KayPaint document
    mimeType: application/x-kaypaint
    role: Editor
    rank: Owner
  - ext: art
    name: ARTIE screen
    description: ARTIE screen
    mimeType: application/x-artie-screen
    role: Viewer
    rank: Alternate
  - ext: arl
    name: ARTIE linked screen
    description: ARTIE linked screen
    mimeType: application/x-artie-linked
    role: Viewer
    rank: Alternate
  - ext: ard
    name: ARTIE detail
    description: ARTIE detail
    mimeType: application/x-artie-detail
    role: Viewer
    rank: Alternate
  - ext: vram
    name: Kaypro screen dump
    description: Kaypro screen dump
    mimeType: application/x-kaypro-vram
    role: Viewer
    rank: Alternate

linux:
  executableName: kaypaint
  category: Graphics
  maintainer: The KayPaint contributors
  target: [dir, tar.gz]
win:
  target: [nsis, zip]
nsis:
  oneClick: false
  perMachine: true
mac:
  category: public.app-category.graphics-design
  hardenedRuntime: true
  target: [dmg, zip]
