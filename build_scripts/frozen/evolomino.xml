<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-evolomino">
    <comment>Evolomino puzzle</comment>
    <comment xml:lang="ja">シンカミノの問題</comment>
    <sub-class-of type="application/json"/>
    <icon name="evolomino"/>
    <glob pattern="*.evolomino"/>
  </mime-type>
  <mime-type type="application/x-evopack">
    <comment>Evolomino pack</comment>
    <comment xml:lang="ja">シンカミノの問題集</comment>
    <sub-class-of type="application/json"/>
    <icon name="evolomino"/>
    <glob pattern="*.evopack"/>
  </mime-type>
</mime-info>
