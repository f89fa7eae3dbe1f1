package org.geomis.cli.svg;

import org.geomis.cli.shape.Figure;

/** One object in a picture. */
public record Mark(String group, Figure figure, String label, boolean selected) {}
