import org.jspecify.annotations.NullMarked;

/** Excel workbooks, as a format of the command. */
@NullMarked
module org.geomis.xlsx {
    requires com.fasterxml.aalto;
    requires com.google.common;
    requires java.xml;
    requires org.dhatim.fastexcel;
    requires org.dhatim.fastexcel.reader;
    requires org.geomis.formats;
    requires org.jspecify;
    requires static com.google.auto.service;

    provides org.geomis.formats.Format with
            org.geomis.xlsx.XlsxFormat;
}
