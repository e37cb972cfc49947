<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-steradian-scene">
    <comment>Steradian scene</comment>
    <sub-class-of type="application/json"/>
    <icon name="steradian"/>
    <glob pattern="*.steradian"/>
  </mime-type>
  <mime-type type="application/x-steradian-lesson">
    <comment>Steradian lesson</comment>
    <sub-class-of type="application/json"/>
    <icon name="steradian"/>
    <glob pattern="*.steradian-lesson"/>
  </mime-type>
</mime-info>
