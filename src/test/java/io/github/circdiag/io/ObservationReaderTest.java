package io.github.circdiag.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.github.circdiag.MatrixFiles;
import io.github.circdiag.arithmetic.Lists;
import io.github.circdiag.model.ColumnChoice;
import io.github.circdiag.model.ComplexVector;
import io.github.circdiag.model.InvalidInputException;
import io.github.circdiag.model.Observations;
import io.github.circdiag.model.ReadOptions;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ObservationReaderTest {
    private static final ColumnChoice ANY = ColumnChoice.DEFAULT;

    private static Observations read(String text, ReadOptions options, ColumnChoice choice) {
        return MatrixFiles.readObservations(
                new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "input", options, choice);
    }

    /** Returns the predictors and then the response, like "x=1 2|y=3 5". */
    private static String spell(Observations data) {
        List<String> columns = new ArrayList<>(Lists.tabulate(
                data.names().size(),
                j -> spell(data.names().get(j), data.predictors().get(j))));
        columns.add(spell(data.responseName(), data.response()));
        return String.join("|", columns);
    }

    private static String spell(String name, ComplexVector values) {
        return name + "=" + String.join(" ", Lists.tabulate(values.size(), k -> Inputs.spell(values.get(k))));
    }

    private static Arguments plain(String text, String note) {
        return arguments(text, ANY, "x=1 2 4|y=3 5 9", note);
    }

    static Stream<Arguments> readable() {
        ColumnChoice dropping = ANY.withDropMissing(true);
        return Stream.of(
                plain("site,date,x,y\nA,2021-01-14,1,3\nB,2021-02-15,2,5\nC,2021-03-24,4,9\n", "as dates"),
                plain("month,x,y\n11/2021,1,3\n12/2021,2,5\n1/2022,4,9\n", "row labels"),
                plain("x,when,y\n1,14 Jan 2021,3\n2,15 Feb 2021,5\n4,3 Jul 2021,9\n", "as dates"),
                plain("x,y,run\n1,3,Run 1\n2,5,Run 2\n4,9,Run 7\n", "remarks"),
                plain("x,y,Notes\n1,3,\n2,5,3 samples\n4,9,\n", "remarks"),
                plain("site,x,y\nA,1,3\nB,2,5\nC,4,9\nTotal,7,17\n", "as totals"),
                plain("x,y\n1,3\n2,5\n4,9\nMean:,5.7\nStd,3.1\n", "line 6 as totals"),
                arguments("x,y\n0,1\n1,2\n2,4\n3,7\n", ANY, "x=0 1 2 3|y=1 2 4 7", "as a header"),
                plain("note,x,y\n,1,3\n,2,5\n,4,9\n", "column 1, which is empty"),
                plain("x,spare,y\n1,NA,3\n2,NA,5\n4,NA,9\n", "column 2, which is empty"),
                plain("site,x,y\n,-,-\nA,1,3\nB,2,5\nC,4,9\n", "as units"),
                plain("x,y,site\n1/s,%,\n1,3,A\n2,5,B\n4,9,C\n", "as units"),
                plain("site,x,y\nsad :(,1,3\nB,2,5\nC,4,9\n", "row labels"),
                arguments(
                        "Log\n\nday;site;y\n2021-01-01;A;1,5\n2021-01-02;B;2,5\n",
                        ANY,
                        "day=0 1|y=1.5 2.5",
                        "decimal comma"),
                arguments(
                        "days,sales per day,y\n1/2,44210,3\n1/4,44242,5\n",
                        ANY,
                        "days=1/2 1/4|sales per day=44210 44242|y=3 5",
                        "header"),
                plain("Input,Output\nx,y\n1,3\n2,5\n4,9\n", "line 2 as a header"),
                plain("town,site,x,y\nOld Town,North Gate,1,3\n\nA,B,2,5\nC,D,4,9\n", "empty line 3"),
                plain("x,y,note\n1,3,\"see\n7,8,\"\"it\"\"\n# too\"\n2,5,\n4,9,ok\n", "lines 2 to 4 as one row"),
                plain("x,y,note\n1,3,\"open\n2,5,a\"b\n4,9,ok\n", "remarks"),
                arguments(
                        "\"a \"\"b\"\"\",\"temp\n(C)\"\r\n1,2\r\n3,4\r\n",
                        ANY,
                        "a \"b\"=1 3|temp (C)=2 4",
                        "as a header"),
                arguments("time,speed\nms,km/h\n1,2\n3,4\n", ANY, "time=1 3|speed=2 4", "as units"),
                arguments("x,y\n1/2,2\n1/3,5/3\n", ANY, "x=1/2 1/3|y=2 5/3", "header"),
                arguments("x,y\n1,2\n2,4\n4,8\n7,14\n", ANY, "x=1 2 4 7|y=2 4 8 14", "header"),
                arguments("date,y\n2020-02-28,3\n2020-03-01,5\n", ANY, "date=0 2|y=3 5", "days from 2020-02-28"),
                arguments(",y\n2021-01-02,3\n2021-01-01 12:00:00,5\n", ANY, "date=0 -43200/86400|y=3 5", "days from"),
                arguments("t,y\n2021-01-01T00:00Z,3\n2021-01-02T02:00+02:00,5\n", ANY, "t=0 1|y=3 5", "days from"),
                arguments("date,y\n20210131,3\n20210201,5\n", ANY, "date=0 1|y=3 5", "days from"),
                arguments("a,b,outcome\n1,2,good\n3,4,bad\n", ANY, "a=1 3|b=2 4", "warning: the response is 'b'"),
                arguments(
                        "d,x,z,y\n2021-01-01,1,5%,3\n2021-01-03,2,?,5\n",
                        ANY.withPredictors(List.of("X", "d")), "x=1 2|d=0 2|y=3 5", "days from"),
                arguments("site,x,y\nA,NA,\nB,1,3\nC,-,4\nD,2,5\nE,3\n", dropping, "x=1 2|y=3 5", "left out 3 rows"),
                arguments("x,y,s\n1,3,0.1\n2,5,nan\n4,9,2\n", dropping.withSigma("s"), "x=1 4|y=3 9", "left out 1 row"),
                arguments("{\"X\": [[1, 2], [3, 4]], \"y\": [5, 6]}", ANY, "X1=1 3|X2=2 4|y=5 6", "the predictors X"));
    }

    @ParameterizedTest
    @MethodSource("readable")
    void takesTheRightColumnsAndRows(String text, ColumnChoice choice, String columns, String note) {
        Observations data = read(text, ReadOptions.DEFAULT, choice);
        assertThat(spell(data)).isEqualTo(columns);
        assertThat(String.join("\n", data.notes())).contains(note);
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments("m,y\n11/2021,1\n12/2021,2\n01/2022,3\n", "'11/2021' is not a date like"),
                arguments("m,y\n11.2021,1\n01.2022,3\n", "is not a date like"),
                arguments("d,y\n31/01/2021,1\n01/02/2021,3\n", "is not a date like"),
                arguments("d,y\n14 Jan 2021,1\n15 Feb 2021,3\n", "is not a date like"),
                arguments("d,y\nJan,1\nFeb,3\n", "is not a date like"),
                arguments("d,y\n2021-02-28,1\n2021-02-30,3\n", "no date of the calendar"),
                arguments("d,y\n2021-02-27T10:00Z,1\n2021-02-28T10:00,3\n", "time zone"),
                arguments("year,y\n2019/20,1\n2020/21,2\n", "--fractions"),
                arguments("season,y\n19/20,1\n20/21,2\n", "--fractions"),
                arguments("week,y\n2021/14,1\n2021/15,2\n", "--fractions"),
                arguments("week,y\n14/2021,1\n15/2021,2\n", "--fractions"),
                arguments("date,y\n2019/2020,1\n2020/2021,2\n", "is not a date like"),
                arguments("p,y\n10/2021,1\n11/2021,2\n", "--fractions"),
                arguments("p,y\n11/21,1\n12/21,2\n1/22,4\n", "--fractions"),
                arguments("date,x,y\n44210,1,3\n44242,2,5\n", "--predictors"),
                arguments("a,b,y\n2021-01-01,2021-01-02,1\n2021-01-03,2021-01-04,2\n", "several columns hold dates"),
                arguments("a,b,price\n1,2,USD 100\n3,5,USD 160\n", "column 'price'"),
                arguments("a,b,price\n1,2,100 euros\n3,5,160 euros\n", "without a unit"),
                arguments("a,b,price\n1,2,\u20ac100\n3,5,\u20ac160\n", "'\u20ac100'"),
                arguments("age,b,y\n10 days,2,1\n12 days,5,3\n", "column 'age'"),
                arguments("a,acid,y\n1,pH 7.2,1\n3,pH 6,3\n", "column 'acid'"),
                arguments("a,b,size\n1,2,100 square feet\n3,5,160 square feet\n", "column 'size'"),
                arguments("q,y\n2021Q1,3\n2021Q2,5\n", "is not a date like"),
                arguments("d,y\n3/14,3\n3/15,5\n3/16,9\n", "--fractions"),
                arguments("site,x,z,y\nA,1,0,3\nB,2,1,5\n,3,1,8\n", "--totals yes"),
                arguments("group,y\nlow,1\nhigh,2\n", "no predictor"),
                arguments("d,site,v\n2021-01-01,A,pending\n2021-01-02,B,2\n", "'pending'"),
                arguments("site,x,v\nA,inf,about 5\nB,1,2\nC,2,3\n", "'inf'"),
                arguments("site,x,y\nA,lost,lost\nB,1,2\nC,2,3\n", "'lost'"),
                arguments("x,y\n1,3\nNA,4\n", "--drop-missing"),
                arguments("site,x,y\nA,,\nB,1,3\nC,2,5\n", "line 2, column 3"),
                arguments("x,y\n1,3\n2,5\n4,9\n7,17\n", "--totals yes"),
                arguments("s,x,y\nA,1,3\nSubtotal,1,3\nB,2,5\n", "among the data"),
                arguments("x,z,y\n" + "1,,2\n".repeat(600) + "1,5,2\n", "has a number here"));
    }

    @ParameterizedTest
    @MethodSource("refused")
    void leavesOutNothingThatMatters(String text, String message) {
        assertThatThrownBy(() -> read(text, ReadOptions.DEFAULT, ANY))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void optionsSettleTotalsAndFractions() {
        assertThat(spell(read("x,y\n1,3\n2,5\n4,9\n7,17\n", ReadOptions.DEFAULT.withTotals(true), ANY)))
                .isEqualTo("x=1 2 4|y=3 5 9");
        assertThat(spell(read("s,x,y\nShell,1,3\nTotal,2,5\n", ReadOptions.DEFAULT.withTotals(false), ANY)))
                .isEqualTo("x=1 2|y=3 5");
        assertThat(spell(read("p,y\n1/2000,1\n3/2000,2\n", ReadOptions.DEFAULT.withFractions(true), ANY)))
                .isEqualTo("p=1/2000 3/2000|y=1 2");
    }

    @Test
    void aColumnHasOneRole() {
        assertThatThrownBy(() -> read(
                        "x,y\n1,2\n", ReadOptions.DEFAULT, ANY.withResponse("x").withSigma("x")))
                .hasMessageContaining("chosen twice");
        assertThatThrownBy(() -> read("x,y\n1,2\n", ReadOptions.DEFAULT, ANY.withPredictors(List.of("z"))))
                .hasMessageContaining("no column z");
    }

    @Test
    void severalArraysMakeOneTable() {
        Path file = Inputs.SAMPLES.resolve("regression.npz");
        Observations data = MatrixFiles.readObservations(
                file, ReadOptions.DEFAULT, ANY.withDropMissing(true).withSigma("s"));
        assertThat(spell(data)).isEqualTo("X1=0 1 2 3|X2=1 0 2 5|y=4 3 11 22");
        assertThat(data.sigma()).contains(ComplexVector.ofReal(1, 1, 1, 1));
        assertThat(data.droppedRows()).isOne();
        assertThatThrownBy(() -> MatrixFiles.readObservations(file, ReadOptions.DEFAULT, ANY))
                .hasMessageContaining("row 4, column 'X1'");
        assertThatThrownBy(
                        () -> MatrixFiles.readObservations(file, ReadOptions.DEFAULT, ANY.withPredictors(List.of("t"))))
                .hasMessageContaining("has 4 rows");
    }

    @Test
    void theDatesOfAWorkbookAreDates() {
        assertThat(spell(MatrixFiles.readObservations(
                        Inputs.SAMPLES.resolve("sheets.xlsx"), ReadOptions.DEFAULT.withVariable("log"), ANY)))
                .isEqualTo("day=0 129600/86400 3|temp (C)=0.1 0.4 0.7");
    }
}
