#pragma once

#include "formats/builder/builder.hpp"
#include "formats/lines.hpp"

// One file for each format. An is… function recognises the format from a cursor at the start of
// the text. A reader leaves its cursor on the line at fault when it throws.
namespace mwis {

bool isDimacs(Lines lines);
void readDimacs(Lines& lines, Builder& builder);
/// What follows the "p" of a DIMACS or PACE problem line.
void readProblemLine(Fields fields, Builder& builder);

bool isDimacsBinary(Lines lines);
void readDimacsBinary(Lines& lines, Builder& builder);

bool isPace(Lines lines);
void readPace(Lines& lines, Builder& builder);

bool isMetis(Lines lines);
void readMetis(Lines& lines, Builder& builder);

bool hasMatrixMarketBanner(Lines lines);
bool isBareMatrixMarket(Lines lines);
void readMatrixMarket(Lines& lines, Builder& builder);

bool isEdgeList(Lines lines);
void readEdgeList(Lines& lines, Builder& builder);

bool isGraph6(Lines lines);
bool isSparse6(Lines lines);
/// Reads the first graph, in either encoding.
void readGraph6(Lines& lines, Builder& builder);

bool isPajek(Lines lines);
void readPajek(Lines& lines, Builder& builder);

// These formats are recognised here, and read with libraries outside the engine.
bool isJson(Lines lines);
bool isTable(Lines lines);
bool isAdjacencyMatrix(Lines lines);

}  // namespace mwis
