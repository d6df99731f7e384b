; A per-user installer. Run it through `dev.py installer`, which defines the values in capitals.
; NSIS for Windows has only the 32-bit stub, which installs a 64-bit program just as well.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
    Target amd64-unicode
!endif
Unicode true
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
; In MB. The large libraries repeat themselves over a long range. Setup needs this much memory.
SetCompressorDictSize 64

!include MUI2.nsh
!include LogicLib.nsh

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Evolomino"
!define PROGRAM "$INSTDIR\evolomino-gui.exe"

Name "Evolomino"
OutFile "${SETUP}"
; There is no choice of folder, so that an upgrade never clears one that holds anything else.
InstallDir "$LOCALAPPDATA\Programs\Evolomino"

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Evolomino"
VIAddVersionKey /LANG=0 FileDescription "Evolomino Setup"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright ""

!define MUI_ICON "${BUNDLE}/evolomino.ico"
!define MUI_UNICON "${BUNDLE}/evolomino.ico"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Japanese

LangString RUNNING ${LANG_ENGLISH} "Evolomino is running. Close it, and then retry."
LangString RUNNING ${LANG_JAPANESE} "Evolomino が実行中です。終了してから再試行してください。"

; A running program cannot be opened for writing.
!macro WaitUntilClosed PATH
    ${DoWhile} ${FileExists} "${PATH}"
        ClearErrors
        FileOpen $0 "${PATH}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION $(RUNNING) /SD IDCANCEL IDCANCEL`
            Abort
        ${EndIf}
    ${Loop}
!macroend

; Only what was installed. The user's work is elsewhere, and anything put here by hand stays.
!macro RemoveProgram
    !insertmacro WaitUntilClosed "${PROGRAM}"
    !insertmacro WaitUntilClosed "$INSTDIR\evolomino.exe"
    Delete "${PROGRAM}"
    Delete "$INSTDIR\evolomino.exe"
    Delete "$INSTDIR\evolomino.ico"
    RMDir /r "$INSTDIR\_internal"
    RMDir /r "$INSTDIR\licences"
!macroend

!macro AddFileType SUFFIX DESCRIPTION
    WriteRegStr HKCU "${CLASSES}\.${SUFFIX}" "" "Evolomino.${SUFFIX}"
    WriteRegStr HKCU "${CLASSES}\Evolomino.${SUFFIX}" "" "${DESCRIPTION}"
    WriteRegStr HKCU "${CLASSES}\Evolomino.${SUFFIX}\DefaultIcon" "" "$INSTDIR\evolomino.ico"
    WriteRegStr HKCU "${CLASSES}\Evolomino.${SUFFIX}\shell\open\command" "" '"${PROGRAM}" "%1"'
!macroend

!macro RemoveFileType SUFFIX
    ReadRegStr $0 HKCU "${CLASSES}\.${SUFFIX}" ""
    ${If} $0 == "Evolomino.${SUFFIX}"
        DeleteRegKey HKCU "${CLASSES}\.${SUFFIX}"
    ${EndIf}
    DeleteRegKey HKCU "${CLASSES}\Evolomino.${SUFFIX}"
!macroend

!macro TellExplorer
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File /r "${BUNDLE}\*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Evolomino.lnk" "${PROGRAM}"
    !insertmacro AddFileType evolomino "Evolomino puzzle"
    !insertmacro AddFileType evopack "Evolomino pack"
    WriteRegStr HKCU "${ENTRY}" DisplayName "Evolomino"
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\evolomino.ico"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KILOBYTES}
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
    !insertmacro TellExplorer
SectionEnd

Section Uninstall
    !insertmacro RemoveProgram
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Evolomino.lnk"
    !insertmacro RemoveFileType evolomino
    !insertmacro RemoveFileType evopack
    DeleteRegKey HKCU "${ENTRY}"
    !insertmacro TellExplorer
SectionEnd
