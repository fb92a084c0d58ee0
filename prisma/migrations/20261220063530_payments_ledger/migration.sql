-- DropForeignKey
ALTER TABLE "reports"."BankFile" DROP CONSTRAINT "BankFile_jobId_fkey";

-- AlterTable
ALTER TABLE "payruns"."PayrunJob" ADD COLUMN     "offCycle" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "offCycleWageTypes" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "payDay" BIGINT;

-- AlterTable
ALTER TABLE "reports"."BankFile" ADD COLUMN     "createdBy" TEXT,
ADD COLUMN     "currency" TEXT,
ADD COLUMN     "divisionId" INTEGER,
ADD COLUMN     "executionDate" BIGINT,
ADD COLUMN     "isPrenote" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "leaveOut" JSONB,
ADD COLUMN     "series" TEXT,
ADD COLUMN     "total" DECIMAL,
ADD COLUMN     "transferCount" INTEGER,
ALTER COLUMN "jobId" DROP NOT NULL;

-- CreateTable
CREATE TABLE "payruns"."JobRelease" (
    "jobId" INTEGER NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "payrollId" INTEGER NOT NULL,
    "divisionId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "periodName" TEXT NOT NULL,
    "periodStart" BIGINT NOT NULL,
    "payDay" BIGINT NOT NULL,
    "isImported" BOOLEAN NOT NULL,
    "isBeforeLedger" BOOLEAN NOT NULL,
    "isVoid" BOOLEAN NOT NULL DEFAULT false,
    "countedJobIds" INTEGER[],
    "employer" TEXT NOT NULL,
    "definitions" TEXT,
    "isPosted" BOOLEAN NOT NULL DEFAULT false,
    "deletedJob" TEXT,

    CONSTRAINT "JobRelease_pkey" PRIMARY KEY ("jobId")
);

-- CreateTable
CREATE TABLE "payruns"."ReleasedEmployee" (
    "jobId" INTEGER NOT NULL,
    "employeeId" INTEGER NOT NULL,
    "identifier" TEXT NOT NULL,
    "firstName" TEXT NOT NULL,
    "lastName" TEXT NOT NULL,
    "culture" TEXT,
    "currency" TEXT,
    "details" TEXT NOT NULL,
    "parts" TEXT,
    "doubt" TEXT,

    CONSTRAINT "ReleasedEmployee_pkey" PRIMARY KEY ("jobId","employeeId")
);

-- CreateTable
CREATE TABLE "payruns"."KeptResult" (
    "id" BIGINT NOT NULL,
    "jobId" INTEGER NOT NULL,
    "isRetro" BOOLEAN NOT NULL,
    "employeeId" INTEGER NOT NULL,
    "payrunId" INTEGER NOT NULL,
    "isIncremental" BOOLEAN NOT NULL,
    "isOffCycle" BOOLEAN NOT NULL,
    "periodStart" BIGINT NOT NULL,
    "periodEnd" BIGINT NOT NULL,
    "periodName" TEXT NOT NULL,
    "layoutId" INTEGER NOT NULL,
    "culture" TEXT,
    "amounts" DECIMAL[],
    "details" TEXT,

    CONSTRAINT "KeptResult_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."LedgerEntry" (
    "id" SERIAL NOT NULL,
    "tenantId" INTEGER NOT NULL,
    "created" BIGINT NOT NULL,
    "createdBy" TEXT,
    "employeeId" INTEGER NOT NULL,
    "employeeIdentifier" TEXT NOT NULL,
    "divisionId" INTEGER NOT NULL,
    "currency" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "amount" DECIMAL NOT NULL,
    "payrunJobId" INTEGER NOT NULL,
    "payDay" BIGINT,
    "method" TEXT,
    "fileId" TEXT,
    "account" TEXT,
    "note" TEXT,
    "returnedEntryId" INTEGER,

    CONSTRAINT "LedgerEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "payruns"."OpenAmount" (
    "id" SERIAL NOT NULL,
    "payrunJobId" INTEGER NOT NULL,
    "employeeId" INTEGER NOT NULL,
    "employeeIdentifier" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "amount" DECIMAL NOT NULL,
    "isCarriedOver" BOOLEAN NOT NULL,
    "isReturned" BOOLEAN NOT NULL,

    CONSTRAINT "OpenAmount_pkey" PRIMARY KEY ("employeeId","payrunJobId","currency")
);

-- CreateIndex
CREATE INDEX "JobRelease_tenantId_payrollId_periodStart_idx" ON "payruns"."JobRelease"("tenantId", "payrollId", "periodStart");

-- CreateIndex
CREATE INDEX "KeptResult_jobId_employeeId_idx" ON "payruns"."KeptResult"("jobId", "employeeId");

-- CreateIndex
CREATE UNIQUE INDEX "LedgerEntry_returnedEntryId_key" ON "payruns"."LedgerEntry"("returnedEntryId");

-- CreateIndex
CREATE INDEX "LedgerEntry_tenantId_employeeId_idx" ON "payruns"."LedgerEntry"("tenantId", "employeeId");

-- CreateIndex
CREATE INDEX "LedgerEntry_payrunJobId_idx" ON "payruns"."LedgerEntry"("payrunJobId");

-- CreateIndex
CREATE INDEX "LedgerEntry_fileId_idx" ON "payruns"."LedgerEntry"("fileId");

-- CreateIndex
CREATE INDEX "OpenAmount_payrunJobId_idx" ON "payruns"."OpenAmount"("payrunJobId");

-- CreateIndex
CREATE INDEX "BankFile_series_idx" ON "reports"."BankFile"("series");

-- AddForeignKey
ALTER TABLE "payruns"."JobRelease" ADD CONSTRAINT "JobRelease_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."ReleasedEmployee" ADD CONSTRAINT "ReleasedEmployee_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."JobRelease"("jobId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."KeptResult" ADD CONSTRAINT "KeptResult_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."JobRelease"("jobId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."LedgerEntry" ADD CONSTRAINT "LedgerEntry_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "payruns"."OpenAmount" ADD CONSTRAINT "OpenAmount_payrunJobId_fkey" FOREIGN KEY ("payrunJobId") REFERENCES "payruns"."JobRelease"("jobId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "reports"."BankFile" ADD CONSTRAINT "BankFile_tenantId_fkey" FOREIGN KEY ("tenantId") REFERENCES "cases"."Tenant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Deleting an employee deletes their results. Those of released jobs are kept for the jobs' documents, unless the tenant goes too.
CREATE FUNCTION "payruns".keep_released_results() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF EXISTS (SELECT FROM "cases"."Tenant" WHERE id = OLD."tenantId") THEN
        INSERT INTO "payruns"."KeptResult" (
            id, "jobId", "isRetro", "employeeId", "payrunId", "isIncremental", "isOffCycle", "periodStart", "periodEnd",
            "periodName", "layoutId", culture, amounts, details)
        SELECT result.id, release."jobId", job."parentJobId" IS NOT NULL, result."employeeId", job."payrunId",
            job."jobResult" = 'Incremental', job."offCycle", job."periodStart", job."periodEnd", job."periodName",
            result."layoutId", result.culture, result.amounts, result.details
        FROM "payruns"."PackedResult" AS result
            JOIN "payruns"."PayrunJob" AS job ON job.id = result."jobId"
            JOIN "payruns"."JobRelease" AS release ON release."jobId" = coalesce(job."parentJobId", job.id)
        WHERE result."employeeId" = OLD.id AND result."layoutId" IS NOT NULL
        ON CONFLICT DO NOTHING;
    END IF;
    RETURN OLD;
END $$;

CREATE TRIGGER keep_released_results BEFORE DELETE ON "cases"."Employee"
    FOR EACH ROW EXECUTE FUNCTION "payruns".keep_released_results();
