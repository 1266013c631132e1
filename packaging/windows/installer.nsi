; Installs for one user, which needs no administrator. `pack` gives NAME, VERSION and removals.nsh.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor lzma

Name "Gouache"
OutFile "${NAME}-setup.exe"
InstallDir "$LOCALAPPDATA\Programs\Gouache"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Gouache"
!define PROJECT "Software\Classes\Gouache.Project"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!include MUI2.nsh
!define MUI_ICON ..\gouache.ico
!define MUI_UNICON ..\gouache.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\gouache.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Japanese

Section
    SetOutPath "$INSTDIR"
    File /r "${NAME}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Gouache.lnk" "$INSTDIR\gouache.exe"

    WriteRegStr HKCU "Software\Classes\.gouache" "" Gouache.Project
    WriteRegStr HKCU "${PROJECT}" "" "Gouache project"
    WriteRegStr HKCU "${PROJECT}\DefaultIcon" "" "$INSTDIR\gouache.exe,0"
    WriteRegStr HKCU "${PROJECT}\shell\open\command" "" '"$INSTDIR\gouache.exe" "%1"'

    WriteRegStr HKCU "${ENTRY}" DisplayName Gouache
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\gouache.exe"
    WriteRegStr HKCU "${ENTRY}" Publisher "The Gouache authors"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
SectionEnd

; Presets, preferences and recovered work stay.
Section Uninstall
    !include removals.nsh
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Gouache.lnk"
    DeleteRegKey HKCU "Software\Classes\.gouache"
    DeleteRegKey HKCU "${PROJECT}"
    DeleteRegKey HKCU "${ENTRY}"
SectionEnd
