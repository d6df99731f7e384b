// The document's own parts, and the data that came in it.
"use strict";

function part(id) {
  return document.getElementById(id);
}

function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

const texts = JSON.parse(part("texts").textContent);
const pack = JSON.parse(part("evolomino").textContent);
