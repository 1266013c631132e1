<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.gouache.Gouache</id>
  <name>Gouache</name>
  <summary>Turn photographs into paintings</summary>
  <summary xml:lang="de">Fotos in Gemälde verwandeln</summary>
  <summary xml:lang="ja">写真を絵画に変える</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Gouache makes paintings, cartoons and vector art from photographs and clips, in oil, watercolour and
      ink. Painted masks say where detail stays, and a look is the same in the preview and at print size.
    </p>
    <ul>
      <li>Compare looks side by side, and stack methods on each other</li>
      <li>Play a timeline from the photo to the most abstract picture</li>
      <li>Export pictures, SVG drawings, OpenRaster layers and clips</li>
      <li>Apply a look to whole folders, in the editor or from the command line</li>
    </ul>
  </description>
  <launchable type="desktop-id">org.gouache.Gouache.desktop</launchable>
  <provides>
    <binary>gouache</binary>
    <binary>gouache-cli</binary>
    <binary>gouache-farm</binary>
    <mediatype>application/x-gouache</mediatype>
  </provides>
  <languages>
    <lang>de</lang>
    <lang>ja</lang>
  </languages>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-25"/>
  </releases>
</component>
