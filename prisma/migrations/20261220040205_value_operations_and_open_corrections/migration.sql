-- AlterTable
ALTER TABLE "cases"."CaseValue" ADD COLUMN     "operation" TEXT;

-- AlterTable
ALTER TABLE "payruns"."JobFailure" ADD COLUMN     "missingFacts" JSONB NOT NULL DEFAULT '[]';

-- AlterTable
ALTER TABLE "payruns"."JobInput" ADD COLUMN     "givenAttributes" TEXT,
ADD COLUMN     "lastEmployeeId" INTEGER;

-- AlterTable
ALTER TABLE "payruns"."PayrunJob" ADD COLUMN     "retroFrom" BIGINT,
ADD COLUMN     "wholePeriod" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "payruns"."OpenCorrection" (
    "id" SERIAL NOT NULL,
    "jobId" INTEGER NOT NULL,
    "employeeId" INTEGER NOT NULL,
    "employeeIdentifier" TEXT NOT NULL,
    "periodStart" BIGINT NOT NULL,
    "periodEnd" BIGINT NOT NULL,
    "wageTypeNumber" DECIMAL NOT NULL,
    "wageTypeName" TEXT NOT NULL,
    "amount" DECIMAL NOT NULL,
    "cause" TEXT NOT NULL,

    CONSTRAINT "OpenCorrection_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "OpenCorrection_jobId_employeeId_idx" ON "payruns"."OpenCorrection"("jobId", "employeeId");

-- AddForeignKey
ALTER TABLE "payruns"."OpenCorrection" ADD CONSTRAINT "OpenCorrection_jobId_fkey" FOREIGN KEY ("jobId") REFERENCES "payruns"."PayrunJob"("id") ON DELETE CASCADE ON UPDATE CASCADE;
