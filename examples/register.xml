<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Register</title>
      </titleStmt>
      <publicationStmt>
        <p>An example for Rubricator.</p>
      </publicationStmt>
      <sourceDesc>
        <p>The people and their firm are invented.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <standOff>
    <listPerson>
      <person xml:id="cornelia">
        <persName><forename>Cornelia</forename> <surname>Verhulst</surname></persName>
        <persName type="familiar">Cornelia</persName>
      </person>
      <person xml:id="matthias">
        <persName>Verhulst, Matthias</persName>
      </person>
      <person xml:id="thackwell">
        <persName><forename>Edward</forename> <surname>Thackwell</surname></persName>
      </person>
      <person xml:id="oldekop">
        <persName>Oldekop, Susanna</persName>
      </person>
    </listPerson>
    <listPlace>
      <place xml:id="luebeck">
        <placeName>Lübeck</placeName>
      </place>
      <place xml:id="travemuende">
        <placeName>Travemünde</placeName>
      </place>
      <place xml:id="copenhagen">
        <placeName>København</placeName>
        <placeName xml:lang="en">Copenhagen</placeName>
      </place>
    </listPlace>
    <listOrg>
      <org xml:id="firm">
        <orgName>Oldekop &amp; Sons</orgName>
      </org>
    </listOrg>
  </standOff>
</TEI>
